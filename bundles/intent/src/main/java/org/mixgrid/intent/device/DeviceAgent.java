package org.mixgrid.intent.device;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mixgrid.api.device.Device;
import org.mixgrid.api.device.DeviceConnection;
import org.mixgrid.api.device.DeviceDriver;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.device.DeviceStatus;
import org.mixgrid.api.device.Fault;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.network.Node;
import org.mixgrid.intent.model.Deployment;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps one device at the configuration that its deployments need. A change is noted and sent in
 * one step, and devices work in order, so a repair never undoes a later change.
 */
final class DeviceAgent {
  /**
   * A removal that has been sent.
   *
   * @param attempt ends within the time limit, and may fail
   * @param gone ends, however much later, when the channels are known to be gone
   */
  record Removal(CompletableFuture<Void> attempt, CompletableFuture<Void> gone) {}

  private static final Logger LOG = LoggerFactory.getLogger(DeviceAgent.class);

  private static final Comparator<MediaChannel> BY_FREQUENCY =
      Comparator.comparingLong(MediaChannel::lowerMHz)
          .thenComparing(MediaChannel::in)
          .thenComparing(MediaChannel::out);

  private final String node;
  private final Surroundings around;

  /** Shared by the fleet: the nodes whose latest operation ran out of time. */
  private final Set<String> silent;

  /** What the device should have, each with the answer to its addition. */
  private final Map<Deployment, CompletableFuture<Void>> wanted = new LinkedHashMap<>();

  private final List<CompletableFuture<Void>> unconfirmedRemovals = new ArrayList<>();
  private DeviceDriver driver;
  private volatile DriverGuard device;
  private boolean repairsOnReconnecting;
  private CompletableFuture<Void> repair = completedFuture(null);

  DeviceAgent(DeviceDriver driver, DeviceSpec spec, Surroundings around, Set<String> silent) {
    node = spec.node().id();
    this.driver = driver;
    this.around = around;
    this.silent = silent;
    device = new DriverGuard(driver, spec);
  }

  String node() {
    return node;
  }

  DeviceSpec spec() {
    return device.spec();
  }

  synchronized void reopen(DeviceDriver newDriver, DeviceSpec spec) {
    DriverGuard old = device;
    driver = newDriver;
    device = new DriverGuard(driver, spec);
    around.executor().execute(() -> old.tell(Device::close));
    if (repairsOnReconnecting) {
      listen();
    }
  }

  /** Once the stored deployments are adopted: a repair before that would take them for strays. */
  synchronized void repairOnReconnecting() {
    if (!repairsOnReconnecting) {
      repairsOnReconnecting = true;
      listen();
    }
  }

  private void listen() {
    Runnable repairSoon =
        () ->
            around
                .executor()
                .execute(
                    () -> {
                      var unused = repair();
                    });
    device.tell(opened -> opened.onConnected(repairSoon));
  }

  DeviceConnection connection() {
    return device.connection();
  }

  boolean isSilent() {
    return silent.contains(node);
  }

  void inject(Fault fault) {
    device.demand(opened -> opened.inject(fault));
  }

  void close() {
    device.tell(Device::close);
  }

  /** For a stored deployment, which the next repair puts on the device if need be. */
  synchronized void adopt(Deployment deployment) {
    wanted.put(deployment, completedFuture(null));
  }

  /** In one change: a lightpath and its backup meet at their ends. */
  synchronized CompletableFuture<Void> add(List<Deployment> added) {
    CompletableFuture<Void> answer = change(List.of(), channelsOf(added));
    for (Deployment deployment : added) {
      wanted.put(deployment, answer);
    }
    return answer;
  }

  /** For a deployment that the device is known not to have. */
  synchronized void forget(Deployment deployment) {
    wanted.remove(deployment);
  }

  synchronized Removal remove(List<Deployment> removed) {
    removed.forEach(wanted::remove);
    CompletableFuture<Void> attempt = change(channelsOf(removed), List.of());
    if (succeeded(attempt)) {
      return new Removal(attempt, attempt);
    }
    CompletableFuture<Void> gone = new CompletableFuture<>();
    unconfirmedRemovals.add(gone);
    return new Removal(attempt.thenRun(() -> gone.complete(null)), gone);
  }

  private List<MediaChannel> channelsOf(List<Deployment> some) {
    return some.size() == 1
        ? some.get(0).channelsAt(node)
        : some.stream().flatMap(each -> each.channelsAt(node).stream()).toList();
  }

  /** Starts a read that never fails. */
  synchronized CompletableFuture<DeviceStatus> status() {
    Node described = spec().node();
    return ask(Device::inspect)
        .thenApply(
            reading ->
                new DeviceStatus(
                    described,
                    described.driver(),
                    connection(),
                    reading.channels().stream().sorted(BY_FREQUENCY).toList(),
                    null,
                    reading.operStatus()))
        .exceptionally(
            failure ->
                new DeviceStatus(
                    described,
                    described.driver(),
                    connection(),
                    List.of(),
                    explain(failure).getMessage()));
  }

  /**
   * Reads the device, removes Mixgrid's stray channels and adds the missing ones. One runs at a
   * time.
   */
  synchronized CompletableFuture<Void> repair() {
    if (!device.isOpen()) {
      reopen(driver, spec());
    }
    if (repair.isDone()) {
      // Only a removal that was sent before this read is sure to be covered by it.
      unconfirmedRemovals.removeIf(CompletableFuture::isDone);
      List<CompletableFuture<Void>> covered = List.copyOf(unconfirmedRemovals);
      List<Deployment> expected =
          wanted.entrySet().stream()
              .filter(each -> succeeded(each.getValue()))
              .map(Map.Entry::getKey)
              .toList();
      Set<Deployment> known = Set.copyOf(wanted.keySet());
      Executor executor = around.executor();
      repair =
          ask(Device::read)
              .thenComposeAsync(
                  found ->
                      removeStrays(noteForeign(found), known)
                          .thenRunAsync(
                              () -> covered.forEach(gone -> gone.complete(null)), executor)
                          .thenComposeAsync(
                              done -> addMissing(new HashSet<>(found), expected), executor),
                  executor);
    }
    return repair;
  }

  private List<MediaChannel> noteForeign(List<MediaChannel> found) {
    around
        .foreignChannels()
        .accept(node, found.stream().filter(channel -> channel.intent() == null).toList());
    return found;
  }

  /** What was wanted at the read and is no longer has a removal of its own. */
  private synchronized CompletableFuture<Void> removeStrays(
      List<MediaChannel> found, Set<Deployment> known) {
    Set<MediaChannel> strays =
        found.stream()
            .filter(channel -> channel.intent() != null)
            .collect(Collectors.toCollection(HashSet::new));
    Stream.concat(known.stream(), wanted.keySet().stream())
        .forEach(deployment -> deployment.channelsAt(node).forEach(strays::remove));
    if (strays.isEmpty()) {
      return completedFuture(null);
    }
    LOG.info("repair takes {} stray channels off device \"{}\"", strays.size(), node);
    return change(strays, List.of());
  }

  private synchronized CompletableFuture<Void> addMissing(
      Set<MediaChannel> found, List<Deployment> expected) {
    List<MediaChannel> missing = missing(found, expected);
    if (missing.isEmpty()) {
      return completedFuture(null);
    }
    LOG.warn("repair puts {} missing channels back on device \"{}\"", missing.size(), node);
    return change(List.of(), missing)
        .exceptionallyComposeAsync(
            failure ->
                explain(failure).isRefusal()
                    ? addOneByOne(found, expected)
                    : CompletableFuture.failedFuture(failure),
            around.executor());
  }

  /** One channel that the device refuses must not keep the other lightpaths dark. */
  private synchronized CompletableFuture<Void> addOneByOne(
      Set<MediaChannel> found, List<Deployment> expected) {
    return CompletableFuture.allOf(
        expected.stream()
            .map(deployment -> missing(found, List.of(deployment)))
            .filter(missing -> !missing.isEmpty())
            .map(missing -> change(List.of(), missing))
            .toArray(CompletableFuture<?>[]::new));
  }

  private List<MediaChannel> missing(Set<MediaChannel> found, List<Deployment> among) {
    return among.stream()
        .filter(wanted::containsKey)
        .flatMap(deployment -> deployment.channelsAt(node).stream())
        .filter(channel -> !found.contains(channel))
        .toList();
  }

  /** The failure of one of this agent's futures, for the user. */
  DeviceException explain(Throwable failure) {
    return device.explain(failure);
  }

  private CompletableFuture<Void> change(
      Collection<MediaChannel> remove, Collection<MediaChannel> add) {
    if (!around.isLeader().getAsBoolean()) {
      return CompletableFuture.failedFuture(
          DeviceException.refused(
              node, "not asked, since this controller may no longer be the active one"));
    }
    return ask(opened -> opened.change(remove, add));
  }

  private <T> CompletableFuture<T> ask(Function<Device, CompletableFuture<T>> operation) {
    CompletableFuture<T> answer = device.ask(operation);
    if (succeeded(answer) && silent.isEmpty()) {
      return answer;
    }
    return answer.whenComplete(
        (value, failure) -> {
          if (failure instanceof TimeoutException) {
            silent.add(node);
          } else {
            silent.remove(node);
          }
        });
  }

  static boolean succeeded(CompletableFuture<?> future) {
    return future.isDone() && !future.isCompletedExceptionally();
  }
}
