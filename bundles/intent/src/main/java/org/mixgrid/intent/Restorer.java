package org.mixgrid.intent;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.intent.action.Decider;
import org.mixgrid.intent.action.Policies;
import org.mixgrid.intent.action.Restoration;
import org.mixgrid.intent.action.Reversion;
import org.mixgrid.intent.change.Outcome;
import org.mixgrid.intent.change.Runner;
import org.mixgrid.intent.model.Change;
import org.mixgrid.intent.model.DeviceHealth;
import org.mixgrid.intent.model.IntentRecord;
import org.mixgrid.intent.model.LinkStates;
import org.mixgrid.intent.state.View;
import org.mixgrid.resource.Trial;

/**
 * Works off the intents that are cut, lack a lightpath or are due home. It goes by their state and
 * not by events, so a cut that passes a busy intent by, or a crash, loses nothing. Each intent's
 * change runs by itself.
 */
final class Restorer {
  /** Attempts in a row for one intent. The periodic pass goes on from there. */
  private static final int MOST_ATTEMPTS = 16;

  /** The attempts of one intent so far, and the devices that failed in them. */
  private record Tries(int count, Set<String> shunned, long startNanos) {
    static Tries fromNow() {
      return new Tries(0, Set.of(), System.nanoTime());
    }

    Tries andOne(Stream<String> device) {
      return new Tries(
          count + 1,
          Stream.concat(shunned.stream(), device).collect(Collectors.toSet()),
          startNanos);
    }
  }

  private final Runner runner;
  private final Policies policies;
  private final ControllerThreads threads;
  private final ControllerSetup.Timing timing;
  private final Timings timings;

  // Both are used only with a view, and so under the state's lock.
  private final RandomGenerator random = new SplittableRandom(1);
  private Future<?> nextReversion = completedFuture(null);

  Restorer(
      Runner runner,
      Policies policies,
      ControllerThreads threads,
      ControllerSetup.Timing timing,
      Timings timings) {
    this.timings = timings;
    this.runner = runner;
    this.policies = policies;
    this.threads = threads;
    this.timing = timing;
  }

  /** Starts what can be done now, and waits for nothing. */
  void nudge() {
    pass(null, Tries.fromNow());
  }

  /** Returns when every intent that is not in a change already has had its turn. */
  void workOff() {
    workOff(runner.state().read(view -> idle(view, null).stream().map(IntentRecord::key).toList()));
  }

  /** Returns when these intents have had their turn. It waits for others only briefly. */
  void workOff(Collection<String> keys) {
    // The second pass is for what the first has freed, or left without a backup.
    if (awaitPass(keys)) {
      awaitPass(keys);
    }
  }

  /** Returns whether anything was done. */
  private boolean awaitPass(Collection<String> keys) {
    Map<String, CompletableFuture<Void>> started = pass(null, Tries.fromNow());
    List<CompletableFuture<Void>> awaited =
        keys.stream()
            .map(key -> started.containsKey(key) ? started.get(key) : whenPassedBy(key))
            .toList();
    boolean anyBusy = !all(awaited).isDone();
    all(started.values())
        .completeOnTimeout(null, runner.patience().toMillis(), TimeUnit.MILLISECONDS)
        .join();
    all(awaited).join();
    return anyBusy || !started.isEmpty();
  }

  /** For an intent that a pass did not touch: it was in a change, or there was nothing to do. */
  private CompletableFuture<Void> whenPassedBy(String key) {
    CompletableFuture<Void> settled = runner.state().whenSettled(key);
    return settled.isDone() && !runner.state().read(view -> view.isCut(key)) || threads.isClosed()
        ? completedFuture(null)
        : settled.thenComposeAsync(done -> attempt(key, Tries.fromNow()), threads);
  }

  private CompletableFuture<Void> attempt(String key, Tries tries) {
    CompletableFuture<Void> started = pass(key, tries).get(key);
    return started != null ? started : whenPassedBy(key);
  }

  /** For one intent, or all. Each future ends when its intent has had all its attempts. */
  private Map<String, CompletableFuture<Void>> pass(@Nullable String key, Tries tries) {
    Map<String, CompletableFuture<Void>> started = new HashMap<>();
    if (threads.isClosed()) {
      return started;
    }
    LinkStates links = links();
    Set<String> dark =
        runner
            .state()
            .read(
                view ->
                    idle(view, key).stream()
                        .filter(record -> record.working() == null || view.isCut(record.working()))
                        .map(IntentRecord::key)
                        .collect(Collectors.toCollection(ConcurrentHashMap::newKeySet)));
    Map<Change, CompletableFuture<Outcome>> runs =
        new LinkedHashMap<>(runner.start(view -> Restoration.switches(idle(view, key), view)));
    DeviceHealth health = runner.devices().health().shunning(tries.shunned);
    runs.putAll(runner.start(view -> decide(view, key, health)));
    // An intent's later change takes the place of its switch, and is written after it.
    runs.forEach(
        (change, run) -> {
          String edited = change.edits().get(0).key();
          started.put(
              edited,
              run.thenApply(outcome -> timed(outcome, tries, dark))
                  .thenCompose(outcome -> followUp(edited, outcome, tries, links)));
        });
    return started;
  }

  /** Only the first change that lights a dark intent counts, and not a new backup after it. */
  private Outcome timed(Outcome outcome, Tries tries, Set<String> dark) {
    Intent intent = outcome.intent();
    if (outcome.failure() == null
        && intent != null
        && intent.lightpath() != null
        && dark.remove(intent.key())) {
      timings.restored(Duration.ofNanos(System.nanoTime() - tries.startNanos));
    }
    return outcome;
  }

  private List<Change> decide(View view, @Nullable String key, DeviceHealth health) {
    List<IntentRecord> records = idle(view, key);
    Reversion reversion = new Reversion(view, timing.waitToRestore(), timing.clock().instant());
    if (key == null) {
      nextReversion.cancel(false);
      reversion
          .next(view.unsound())
          .ifPresent(
              time ->
                  nextReversion =
                      threads.schedule(Duration.between(reversion.now(), time), this::nudge));
    }
    if (records.isEmpty()) {
      return List.of();
    }
    Decider decider = new Decider(policies, view, health);
    Trial trial = view.resources().trial();
    List<Change> reversions = reversion.of(records, decider, trial);
    Set<String> reverting =
        reversions.stream().map(change -> change.edits().get(0).key()).collect(Collectors.toSet());
    List<IntentRecord> others =
        records.stream().filter(record -> !reverting.contains(record.key())).toList();
    return Stream.concat(
            Restoration.of(others, decider, trial, random).stream(), reversions.stream())
        .toList();
  }

  private CompletableFuture<Void> followUp(
      String key, Outcome outcome, Tries tries, LinkStates decidedOn) {
    Stream<String> culprit =
        outcome.failure() instanceof DeviceException failure
            ? Stream.of(failure.device())
            : Stream.of();
    Tries more = tries.andOne(culprit);
    boolean isEnd = more.shunned.stream().anyMatch(node -> isEndOf(outcome, node));
    // A link that changed meanwhile has passed this intent by.
    boolean worthAnother =
        outcome.isStale()
            || !decidedOn.equals(links())
            || (more.shunned.size() > tries.shunned.size() && !isEnd);
    return worthAnother && more.count < MOST_ATTEMPTS
        ? completedFuture(key).thenComposeAsync(same -> attempt(key, more), threads)
        : completedFuture(null);
  }

  private LinkStates links() {
    return runner.state().read(view -> view.plant().links());
  }

  private static boolean isEndOf(Outcome outcome, String node) {
    Intent intent = outcome.intent();
    return intent != null
        && (intent.request().source().equals(node) || intent.request().destination().equals(node));
  }

  private static List<IntentRecord> idle(View view, @Nullable String key) {
    return (key == null ? view.unsound().stream() : Stream.ofNullable(view.intent(key)))
        .filter(record -> !view.isInAChange(record.key()))
        .toList();
  }

  private static CompletableFuture<Void> all(Collection<CompletableFuture<Void>> futures) {
    return CompletableFuture.allOf(futures.toArray(CompletableFuture<?>[]::new));
  }
}
