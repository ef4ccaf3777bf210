package org.mixgrid.intent;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.MixgridException;
import org.mixgrid.api.NotFoundException;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.intent.BatchException;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.IntentService;
import org.mixgrid.api.intent.Move;
import org.mixgrid.api.intent.PathReport;
import org.mixgrid.api.intent.Submission;
import org.mixgrid.intent.action.Admission;
import org.mixgrid.intent.action.Batch;
import org.mixgrid.intent.action.Decider;
import org.mixgrid.intent.action.Policies;
import org.mixgrid.intent.action.Withdrawal;
import org.mixgrid.intent.change.Outcome;
import org.mixgrid.intent.change.Runner;
import org.mixgrid.intent.model.Change;
import org.mixgrid.intent.model.DeviceHealth;
import org.mixgrid.intent.model.Edit;
import org.mixgrid.intent.model.IntentRecord;
import org.mixgrid.intent.state.State;
import org.mixgrid.intent.state.View;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Installs, withdraws and shows intents. */
final class IntentManager implements IntentService {
  private static final Logger LOG = LoggerFactory.getLogger(IntentManager.class);

  /** Each further decision takes another cut, at just that moment and on just that route. */
  private static final int MOST_DECISIONS = 16;

  private final Runner runner;
  private final State state;
  private final Policies policies;
  private final Restorer restorer;
  private final Timings timings;
  private final Map<BlockReason, Long> blockedCounts = new ConcurrentHashMap<>();

  // Both are used only with a view, and so under the state's lock.
  private final RandomGenerator random = new SplittableRandom(0);
  private long lastKey;

  IntentManager(Runner runner, Policies policies, Restorer restorer, Timings timings) {
    this.timings = timings;
    this.runner = runner;
    this.policies = policies;
    this.restorer = restorer;
    state = runner.state();
    Stream.of(BlockReason.values()).forEach(reason -> blockedCounts.put(reason, 0L));
  }

  @Override
  public Submission submit(IntentRequest request, String user) {
    long start = System.nanoTime();
    Submission submission = submit(request, null, random);
    if (submission.created()) {
      timings.provisioned(Duration.ofNanos(System.nanoTime() - start));
      LOG.info(
          "{} installed intent \"{}\": {} from \"{}\" to \"{}\"",
          user,
          submission.intent().key(),
          request.alien() == null ? request.gbps() + " Gb/s" : request.alien().widthGHz() + " GHz",
          request.source(),
          request.destination());
    }
    return submission;
  }

  Submission submit(IntentRequest request, @Nullable String scope, RandomGenerator policyRandom) {
    List<Move> moves = new ArrayList<>(0);
    Outcome outcome;
    int decisions = 0;
    do {
      outcome = admit(request, scope, policyRandom, decisions == 0);
      if (outcome.failure() != null) {
        tellOfDepartures(outcome.change().edits().stream().map(Edit::key).toList());
      }
      if (outcome.committed()) {
        moves.addAll(outcome.change().moves());
      }
    } while (outcome.isStale() && ++decisions < MOST_DECISIONS);
    List<Edit> edits = outcome.orThrow().change().edits();
    return new Submission(
        restoredIfCut(requireNonNull(outcome.intent())),
        edits.get(edits.size() - 1).before() == null,
        moves);
  }

  private Outcome admit(
      IntentRequest request, @Nullable String scope, RandomGenerator policyRandom, boolean isNews) {
    DeviceHealth health = runner.devices().health();
    try {
      return runner
          .run(
              request.key(),
              view ->
                  Optional.of(
                      Admission.of(
                          request.key() != null ? request : request.withKey(newKey(scope, view)),
                          scope,
                          new Decider(policies, view, health),
                          policyRandom,
                          isNews)))
          .orElseThrow();
    } catch (BlockedException e) {
      blockedCounts.merge(e.reason(), 1L, Long::sum);
      throw e;
    }
  }

  @Override
  public List<Submission> submitAll(List<IntentRequest> requests, String user) {
    Set<String> keys = Batch.keys(requests);
    Map<String, Intent> asDecided = new HashMap<>();
    Outcome outcome;
    int decisions = 0;
    try {
      do {
        outcome = admitAll(requests, keys, decisions == 0, asDecided);
      } while (outcome.isStale() && ++decisions < MOST_DECISIONS);
    } finally {
      tellOfDepartures(keys);
    }
    if (outcome.failure() instanceof DeviceException refusal) {
      // A device takes all of its channels in one edit, so the first intent that has some there
      // stands for all.
      throw outcome.change().late().stream()
          .filter(each -> each.nodes().contains(refusal.device()))
          .findFirst()
          .<MixgridException>map(each -> new BatchException(each.intent(), refusal))
          .orElse(refusal);
    }
    Set<String> created =
        outcome.orThrow().change().edits().stream().map(Edit::key).collect(Collectors.toSet());
    if (!created.isEmpty()) {
      LOG.info(
          "{} installed a batch of {} intents, from \"{}\" on",
          user,
          created.size(),
          outcome.change().edits().get(0).key());
    }
    List<String> cut = state.read(view -> created.stream().filter(view::isCut).toList());
    if (!cut.isEmpty()) {
      restorer.workOff(cut);
    }
    // Another client may have withdrawn one by now.
    return keys.stream()
        .map(
            key ->
                new Submission(
                    intent(key).orElseGet(() -> requireNonNull(asDecided.get(key))),
                    created.contains(key),
                    List.of()))
        .toList();
  }

  private Outcome admitAll(
      List<IntentRequest> requests,
      Set<String> keys,
      boolean isNews,
      Map<String, Intent> asDecided) {
    DeviceHealth health = runner.devices().health();
    try {
      return runner
          .runAfter(
              keys,
              view -> {
                Change change =
                    new Batch(new Decider(policies, view, health), random).of(requests, isNews);
                Stream.concat(
                        keys.stream().map(view::intent), change.edits().stream().map(Edit::after))
                    .filter(Objects::nonNull)
                    .forEach(record -> asDecided.put(record.key(), view.snapshot(record)));
                return Optional.of(change);
              })
          .orElseThrow();
    } catch (BatchException e) {
      if (e.failure() instanceof BlockedException blocked) {
        blockedCounts.merge(blocked.reason(), 1L, Long::sum);
      }
      throw e;
    }
  }

  /** A link may have been cut while its devices were being configured. */
  private Intent restoredIfCut(Intent intent) {
    if (!state.read(view -> view.isCut(intent.key()))) {
      return intent;
    }
    restorer.workOff(List.of(intent.key()));
    return intent(intent.key()).orElse(intent);
  }

  /** Keys rise with the clock, so they sort by age and a restart does not reuse one. */
  private String newKey(@Nullable String scope, View view) {
    String key;
    do {
      lastKey = Math.max(lastKey + 1, System.currentTimeMillis() * 1000);
      key = (scope == null ? "" : scope + "-") + Long.toString(lastKey, Character.MAX_RADIX);
    } while (view.intent(key) != null);
    return key;
  }

  @Override
  public void withdraw(String key, String user) {
    IntentRecord withdrawn =
        withdrawFrom(null, key).orElseThrow(() -> new NotFoundException("intent", key));
    LOG.info("{} withdrew intent \"{}\"", user, key);
    // An emulation frees spectrum far too often for this, and leaves it to the periodic pass.
    if (withdrawn.scope() == null && state.read(view -> !view.unsound().isEmpty())) {
      restorer.workOff(List.of());
    }
  }

  /** The intent that was withdrawn, if any. With no scope, it may be anyone's. */
  Optional<IntentRecord> withdrawFrom(@Nullable String scope, String key) {
    Optional<Outcome> outcome = runner.run(key, view -> Withdrawal.of(key, scope, view));
    tellOfDepartures(List.of(key));
    return outcome.map(each -> each.orThrow().change().edits().get(0).before());
  }

  /** Of those among some keys that no intent has now. */
  private void tellOfDepartures(Collection<String> keys) {
    for (String key : keys) {
      if (policies.awaitsDeparture(key)) {
        state.read(view -> policies.noteIfGone(key, view));
      }
    }
  }

  @Override
  public Map<BlockReason, Long> blockedCounts() {
    return new TreeMap<>(blockedCounts);
  }

  @Override
  public Optional<Intent> intent(String key) {
    return state.read(view -> Optional.ofNullable(view.intent(key)).map(view::snapshot));
  }

  @Override
  public List<Intent> intents(@Nullable String after, int limit) {
    return state.read(
        view -> {
          List<Intent> page = new ArrayList<>();
          // Not a stream, which would first count all that follow.
          for (Iterator<IntentRecord> records = view.intents(after).iterator();
              page.size() < limit && records.hasNext(); ) {
            page.add(view.snapshot(records.next()));
          }
          return page;
        });
  }

  @Override
  public PathReport explain(IntentRequest request) {
    DeviceHealth health = runner.devices().health();
    return state.read(view -> Admission.dryRun(request, new Decider(policies, view, health)));
  }

  @Override
  public List<String> policies() {
    return policies.names();
  }
}
