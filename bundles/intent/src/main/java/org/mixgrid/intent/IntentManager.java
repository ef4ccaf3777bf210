package org.mixgrid.intent;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.NotFoundException;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.event.Event;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.IntentService;
import org.mixgrid.api.intent.IntentState;
import org.mixgrid.api.intent.Move;
import org.mixgrid.api.intent.PathReport;
import org.mixgrid.api.intent.Submission;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes each intent through its states. */
final class IntentManager implements IntentService {
  private static final Logger LOG = LoggerFactory.getLogger(IntentManager.class);

  private final Ledger ledger;
  private final Decider decider;
  private final Provisioner provisioner;
  private final RandomGenerator random = new SplittableRandom(0);
  private final Restorer restorer;
  private final Map<BlockReason, Long> blockedCounts = new EnumMap<>(BlockReason.class);
  private long lastKey;

  IntentManager(Ledger ledger, Decider decider, Provisioner provisioner, Restorer restorer) {
    this.restorer = restorer;
    this.ledger = ledger;
    this.decider = decider;
    this.provisioner = provisioner;
  }

  @Override
  public Submission submit(IntentRequest request, String user) {
    Submission submission = submit(request, null, random);
    if (submission.created()) {
      LOG.info(
          "{} installed intent \"{}\": {} Gb/s from \"{}\" to \"{}\"",
          user,
          submission.intent().key(),
          request.gbps(),
          request.source(),
          request.destination());
    }
    return submission;
  }

  Submission submit(
      IntentRequest request, @Nullable IntentScope scope, RandomGenerator policyRandom) {
    IntentRecord record;
    List<Move> moves;
    Relocation relocation = null;
    synchronized (ledger) {
      String key = request.key() != null ? request.key() : newKey(scope);
      IntentRecord existing = ledger.settled(key);
      if (existing != null) {
        if (existing.scope != scope || !existing.request.equals(request)) {
          throw new ConflictException("key: \"" + key + "\" belongs to a different request");
        }
        return new Submission(existing.snapshot(), false, List.of());
      }
      record = new IntentRecord(key, request, scope);
      Decision decision = decide(record, policyRandom);
      moves = decision.report();
      if (moves.isEmpty()) {
        ledger.reserve(record, decision.lightpaths());
      } else {
        relocation = new Relocation(ledger, provisioner, decision);
      }
      ledger.intents.put(key, record);
    }
    if (relocation != null) {
      makeRoom(record, relocation);
    }
    // Stored first: after a crash the store is the truth, and the devices are brought to it.
    try {
      Store.await(ledger.store.write(record.saved(), record.removed()));
    } catch (UnavailableException e) {
      synchronized (ledger) {
        record.deployments().forEach(ledger::free);
        ledger.drop(record);
      }
      throw e;
    }
    configure(record);
    return new Submission(settle(record, Event.Type.INTENT_INSTALLED), true, moves);
  }

  private Decision decide(IntentRecord record, RandomGenerator policyRandom) {
    try {
      return decider.admit(record.request, record.scope, policyRandom);
    } catch (BlockedException e) {
      blockedCounts.merge(e.reason(), 1L, Long::sum);
      throw e;
    }
  }

  private void makeRoom(IntentRecord record, Relocation relocation) {
    try {
      relocation.clearFor(record);
    } catch (RuntimeException e) {
      synchronized (ledger) {
        ledger.drop(record);
      }
      throw e;
    } finally {
      // A link that was cut meanwhile has passed the moving intents by.
      if (relocation.isCut()) {
        restorer.restore();
      }
    }
  }

  private void configure(IntentRecord record) {
    Provisioner.Failures failures = provisioner.install(record.deployments());
    Optional<DeviceException> failure = failures.first(record.deployments());
    if (failure.isPresent()) {
      // Queued before the slots are freed, so the store never has two intents on them.
      CompletableFuture<Void> removed = ledger.store.write(record.removed(), record.removed());
      provisioner.retire(record.deployments(), failures);
      removed.exceptionally(owed -> null).join();
      synchronized (ledger) {
        ledger.drop(record);
      }
      throw failure.get();
    }
  }

  /**
   * Ends a change. A link that was cut meanwhile has passed this intent by, so it is restored now.
   */
  private Intent settle(IntentRecord record, Event.@Nullable Type event) {
    synchronized (ledger) {
      ledger.settle(record);
      if (event != null) {
        ledger.events.add(event, record.key, record.snapshot());
      }
      if (!ledger.isCut(record)) {
        return record.snapshot();
      }
    }
    restorer.restore();
    synchronized (ledger) {
      return record.snapshot();
    }
  }

  @Override
  public void withdraw(String key, String user) {
    if (withdrawIf(key, record -> true) == null) {
      throw new NotFoundException("intent", key);
    }
    LOG.info("{} withdrew intent \"{}\"", user, key);
  }

  /** The intent that was withdrawn, if any. */
  @Nullable IntentRecord withdrawIf(String key, Predicate<IntentRecord> condition) {
    IntentRecord record;
    synchronized (ledger) {
      record = ledger.settled(key);
      if (record == null || !condition.test(record)) {
        return null;
      }
      record.state = IntentState.WITHDRAWING;
      record.busy = true;
    }
    try {
      Store.await(ledger.store.write(record.removed(), record.saved()));
    } catch (UnavailableException e) {
      settle(record, null);
      throw e;
    }
    provisioner.retire(record.deployments(), Provisioner.Failures.NONE);
    boolean othersWait;
    synchronized (ledger) {
      ledger.drop(record);
      ledger.events.add(Event.Type.INTENT_WITHDRAWN, key, null);
      othersWait = !ledger.wanting.isEmpty();
    }
    // An emulation frees spectrum far too often for that, and leaves it to the periodic retry.
    if (othersWait && record.scope == null) {
      restorer.retry();
    }
    return record;
  }

  @Override
  public Map<BlockReason, Long> blockedCounts() {
    synchronized (ledger) {
      return Stream.of(BlockReason.values())
          .collect(
              Collectors.toMap(
                  reason -> reason,
                  reason -> blockedCounts.getOrDefault(reason, 0L),
                  Long::sum,
                  TreeMap::new));
    }
  }

  @Override
  public Optional<Intent> intent(String key) {
    synchronized (ledger) {
      return Optional.ofNullable(ledger.intents.get(key)).map(IntentRecord::snapshot);
    }
  }

  @Override
  public List<Intent> intents(@Nullable String after, int limit) {
    List<Intent> page = new ArrayList<>();
    synchronized (ledger) {
      Iterator<IntentRecord> records =
          (after == null ? ledger.intents : ledger.intents.tailMap(after, false))
              .values()
              .iterator();
      while (page.size() < limit && records.hasNext()) {
        page.add(records.next().snapshot());
      }
    }
    return page;
  }

  @Override
  public PathReport explain(IntentRequest request) {
    synchronized (ledger) {
      return DryRun.of(request, decider);
    }
  }

  @Override
  public List<String> policies() {
    return decider.policyNames();
  }

  /** Keys rise with the clock, so they sort by age and a restart does not reuse one. */
  private String newKey(@Nullable IntentScope scope) {
    String key;
    do {
      lastKey = Math.max(lastKey + 1, System.currentTimeMillis() * 1000);
      key = (scope == null ? "" : scope.name() + "-") + Long.toString(lastKey, Character.MAX_RADIX);
    } while (ledger.intents.containsKey(key));
    return key;
  }
}
