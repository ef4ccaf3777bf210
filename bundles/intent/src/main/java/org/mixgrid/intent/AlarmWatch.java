package org.mixgrid.intent;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.mixgrid.api.network.Alarm;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.LinkStatus;
import org.mixgrid.intent.action.LinkSwitch;
import org.mixgrid.intent.alarm.Correlator;
import org.mixgrid.intent.alarm.LinePort;
import org.mixgrid.intent.change.Outcome;
import org.mixgrid.intent.change.Runner;
import org.mixgrid.intent.model.Change;
import org.mixgrid.intent.state.State;
import org.mixgrid.intent.state.View;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reads the devices' loss of signal, takes cut links down and mended ones up again. It waits for no
 * device.
 */
final class AlarmWatch {
  private static final Logger LOG = LoggerFactory.getLogger(AlarmWatch.class);

  private final Runner runner;
  private final State state;
  private final Restorer restorer;
  private final ControllerThreads threads;
  private final ControllerSetup.Timing timing;

  private final AtomicLong reads = new AtomicLong();

  /** The nodes whose answer is awaited, each with whether it has been cued since it was asked. */
  private final Map<String, Boolean> slow = new ConcurrentHashMap<>();

  // These are used only with a view, and so under the state's lock.
  private final Correlator correlator;
  private final Map<String, Long> latestNoted = new HashMap<>();
  private final Set<LinePort> awaited = new HashSet<>();
  private final Map<String, Instant> mending = new HashMap<>();

  /** For after the stored intents have been adopted. */
  AlarmWatch(
      Runner runner, Restorer restorer, ControllerThreads threads, ControllerSetup.Timing timing) {
    this.runner = runner;
    this.restorer = restorer;
    this.threads = threads;
    this.timing = timing;
    state = runner.state();
    correlator = new Correlator(timing.holdOff(), now());
  }

  List<Alarm> alarms() {
    return state.read(
        view -> {
          correlator.keepTo(view.topology());
          return correlator.alarms().stream()
              .sorted(
                  Comparator.<Alarm>comparingInt(alarm -> view.topology().findLink(alarm.link()))
                      .thenComparing(Alarm::device))
              .toList();
        });
  }

  void pollAll() {
    state
        .read(
            view -> {
              correlator.keepTo(view.topology());
              return view.topology().network().nodes();
            })
        .forEach(node -> poll(node.id()));
  }

  /** Reads a device now, or once more after the read that is under way. */
  void poll(String node) {
    if (threads.isClosed() || slow.replace(node, true) != null) {
      return;
    }
    CompletableFuture<Void> read = read(node);
    if (!read.isDone()) {
      slow.putIfAbsent(node, false);
      var unused =
          read.thenRun(
              () -> {
                if (Boolean.TRUE.equals(slow.remove(node))) {
                  threads.execute(() -> poll(node));
                }
              });
    }
  }

  private CompletableFuture<Void> read(String node) {
    long number = reads.incrementAndGet();
    Instant asked = now();
    CompletableFuture<Map<String, Boolean>> answer = runner.devices().lossOfSignal(node);
    Consumer<Map<String, Boolean>> note =
        loss ->
            state.read(
                view ->
                    latestNoted.merge(node, number, Math::max) == number
                        && note(node, loss, asked, view));
    return answer.isDone() ? answer.thenAccept(note) : answer.thenAcceptAsync(note, threads);
  }

  private boolean note(String node, Map<String, Boolean> loss, Instant asked, View view) {
    List<String> links =
        runner.devices().linePorts(node).stream()
            .filter(link -> view.topology().findLink(link) >= 0)
            .toList();
    correlator.note(node, links, loss, asked, now());
    for (String link : links) {
      LinePort port = new LinePort(node, link);
      correlator
          .due(port)
          .filter(due -> awaited.add(port))
          .ifPresent(due -> at(due, () -> confirm(port)));
      if (view.plant().links().down().get(link) == LinkStatus.Cause.LOS) {
        awaitRepair(view.topology().link(view.topology().findLink(link)));
      }
    }
    return announce();
  }

  /** Those upstream are read first: if light has come back there, it has here too. */
  private void confirm(LinePort port) {
    CompletableFuture<?>[] upstream =
        state.read(view -> Correlator.upstreamOf(port, view)).stream()
            .map(this::read)
            .toArray(CompletableFuture<?>[]::new);
    var unused =
        CompletableFuture.allOf(upstream)
            .thenCompose(done -> read(port.node()))
            .thenRunAsync(() -> judge(port), threads);
  }

  private void judge(LinePort port) {
    Collection<CompletableFuture<Outcome>> cuts =
        runner
            .start(
                view -> {
                  // One that came and went and came again has yet to last.
                  correlator
                      .due(port)
                      .filter(now()::isBefore)
                      .ifPresentOrElse(
                          due -> at(due, () -> confirm(port)), () -> awaited.remove(port));
                  Optional<Change> cut =
                      correlator.judge(port, view, now())
                          ? LinkSwitch.cut(port.link(), view)
                          : Optional.empty();
                  if (cut.isPresent()) {
                    correlator
                        .overdue(now())
                        .forEach(other -> correlator.judge(other, view, now()));
                  }
                  announce();
                  return cut.stream().toList();
                })
            .values();
    if (!cuts.isEmpty()) {
      restorer.nudge();
      LOG.warn("link \"{}\" is cut: device \"{}\" has lost its signal", port.link(), port.node());
    }
  }

  private void awaitRepair(Link link) {
    correlator
        .litSince(link)
        .filter(since -> !since.equals(mending.put(link.id(), since)))
        .ifPresent(since -> at(since.plus(timing.waitToRestore()), () -> repair(link, since)));
  }

  private void repair(Link link, Instant since) {
    var unused =
        CompletableFuture.allOf(read(link.from()), read(link.to()))
            .thenRunAsync(
                () -> {
                  if (!runner
                      .start(
                          view ->
                              hasHeld(link, since)
                                  ? LinkSwitch.mended(link.id(), since, view).stream().toList()
                                  : List.of())
                      .isEmpty()) {
                    restorer.nudge();
                    LOG.info("link \"{}\" is up: its signal has held", link.id());
                  }
                },
                threads);
  }

  private boolean hasHeld(Link link, Instant since) {
    return mending.remove(link.id(), since)
        && correlator.litSince(link).equals(Optional.of(since))
        && !now().isBefore(since.plus(timing.waitToRestore()));
  }

  private boolean announce() {
    List<Correlator.News> news = correlator.takeNews();
    news.forEach(each -> state.announce(each.type(), each.alarm()));
    return !news.isEmpty();
  }

  private void at(Instant time, Runnable task) {
    var unused = threads.schedule(Duration.between(now(), time), task);
  }

  private Instant now() {
    return timing.clock().instant();
  }
}
