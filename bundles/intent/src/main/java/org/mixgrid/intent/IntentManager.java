package org.mixgrid.intent;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.NotFoundException;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.IntentService;
import org.mixgrid.api.intent.IntentState;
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
  private long lastKey;

  IntentManager(Ledger ledger, Decider decider, Provisioner provisioner) {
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
    synchronized (ledger) {
      String key = request.key() != null ? request.key() : newKey(scope);
      IntentRecord existing = ledger.settled(key);
      if (existing != null) {
        if (existing.scope != scope || !existing.request.equals(request)) {
          throw new ConflictException("key: \"" + key + "\" belongs to a different request");
        }
        return new Submission(existing.snapshot(), false);
      }
      record =
          new IntentRecord(
              key, request, scope, ledger.reserve(key, decider.decide(request, policyRandom)));
      ledger.intents.put(key, record);
    }
    try {
      provisioner.install(record.working);
    } catch (RuntimeException e) {
      drop(record);
      throw e;
    }
    synchronized (ledger) {
      record.state = IntentState.INSTALLED;
      record.working.phase = Deployment.Phase.LIVE;
      ledger.notifyAll();
      return new Submission(record.snapshot(), true);
    }
  }

  @Override
  public void withdraw(String key, String user) {
    if (!withdrawIf(key, record -> true)) {
      throw new NotFoundException("intent", key);
    }
    LOG.info("{} withdrew intent \"{}\"", user, key);
  }

  boolean withdrawIf(String key, Predicate<IntentRecord> condition) {
    IntentRecord record;
    synchronized (ledger) {
      record = ledger.settled(key);
      if (record == null || !condition.test(record)) {
        return false;
      }
      record.state = IntentState.WITHDRAWING;
    }
    try {
      provisioner.retire(record.working);
    } finally {
      drop(record);
    }
    return true;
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
      return decider.explain(request);
    }
  }

  @Override
  public List<String> policies() {
    return decider.policyNames();
  }

  private void drop(IntentRecord record) {
    synchronized (ledger) {
      ledger.intents.remove(record.key);
      ledger.notifyAll();
    }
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
