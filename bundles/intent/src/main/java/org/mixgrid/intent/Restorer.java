package org.mixgrid.intent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.ReentrantLock;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.MixgridException;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.event.Event;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.IntentState;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Takes lightpaths off links that are down, and finds new ones for the intents that lack them. It
 * works on all of them together, so a cut costs two commits and two rounds of device changes.
 */
final class Restorer {
  private static final Logger LOG = LoggerFactory.getLogger(Restorer.class);
  private static final Comparator<IntentRecord> BY_URGENCY =
      Comparator.<IntentRecord, Boolean>comparing(record -> record.working != null)
          .thenComparingDouble(record -> -record.request.gbps())
          .thenComparing(record -> record.key);

  /** Held by whoever restores or changes the topology, and taken before the ledger's lock. */
  final ReentrantLock turn = new ReentrantLock();

  private final Ledger ledger;
  private final Decider decider;
  private final Provisioner provisioner;
  private final DeviceFleet fleet;
  private final RandomGenerator random = new SplittableRandom(1);

  Restorer(Ledger ledger, Decider decider, Provisioner provisioner, DeviceFleet fleet) {
    this.ledger = ledger;
    this.decider = decider;
    this.provisioner = provisioner;
    this.fleet = fleet;
  }

  /** After a cut. An intent that is busy is left to the thread that has it. */
  void restore() {
    turn.lock();
    try {
      dropCutLightpaths();
      replenish();
    } finally {
      turn.unlock();
    }
  }

  /**
   * After spectrum may have been freed. If another thread is restoring, the next periodic retry
   * does it.
   */
  void retry() {
    if (turn.tryLock()) {
      try {
        replenish();
      } finally {
        turn.unlock();
      }
    }
  }

  private void dropCutLightpaths() {
    List<Deployment> cut = new ArrayList<>();
    CompletableFuture<Void> written;
    synchronized (ledger) {
      List<Store.Change> changes = new ArrayList<>();
      for (IntentRecord record : ledger.intents.values()) {
        if (!record.busy && ledger.isCut(record)) {
          Map<Boolean, List<Deployment>> byCut =
              record.deployments().stream().collect(Collectors.partitioningBy(ledger::isCut));
          cut.addAll(byCut.getOrDefault(true, List.of()));
          // A backup is configured already, so switching to it is only this assignment.
          record.working = byCut.getOrDefault(false, List.of()).stream().findFirst().orElse(null);
          record.backup = null;
          ledger.settle(record);
          changes.addAll(record.saved());
          announce(record, record.working != null);
        }
      }
      written = ledger.store.write(changes, changes);
    }
    provisioner.retire(cut, Provisioner.Failures.NONE);
    written.exceptionally(failure -> null).join();
  }

  private void replenish() {
    Set<String> shunned = new HashSet<>();
    // Each further round keeps off the devices that failed in the one before.
    while (round(shunned)) {
      LOG.debug("restoring again, without {}", shunned);
    }
  }

  /** Returns whether another device has been shunned. */
  private boolean round(Set<String> shunned) {
    Map<IntentRecord, List<Deployment>> added = new LinkedHashMap<>();
    CompletableFuture<Void> written;
    synchronized (ledger) {
      if (ledger.wanting.isEmpty()) {
        return false;
      }
      shunned.addAll(fleet.silentNodes());
      List<Store.Change> before = new ArrayList<>();
      List<Store.Change> after = new ArrayList<>();
      for (IntentRecord record :
          ledger.wanting.stream().filter(each -> !each.busy).sorted(BY_URGENCY).toList()) {
        List<Store.Change> old = record.saved();
        List<Deployment> found = reserve(record, shunned);
        if (!found.isEmpty()) {
          added.put(record, found);
          before.addAll(old);
          after.addAll(record.saved());
        }
      }
      written = ledger.store.write(after, before);
    }
    try {
      Store.await(written);
    } catch (UnavailableException e) {
      synchronized (ledger) {
        added.forEach(
            (record, deployments) -> {
              revert(record, deployments, e);
              deployments.forEach(ledger::free);
            });
      }
      return false;
    }
    return configure(added, shunned);
  }

  private List<Deployment> reserve(IntentRecord record, Set<String> shunned) {
    try {
      IntentRequest request = decider.stillPossible(record.request, shunned);
      int had = record.deployments().size();
      if (record.working == null) {
        ledger.reserve(record, decider.restore(request, random));
        record.state = IntentState.INSTALLING;
      } else {
        record.backup =
            ledger.reserve(
                record.key, decider.backupFor(request, record.working.lightpath, random));
      }
      record.busy = true;
      return record.deployments().stream().skip(had).toList();
    } catch (BlockedException | InvalidInputException | DeviceException e) {
      fail(record, e);
      return List.of();
    }
  }

  private boolean configure(Map<IntentRecord, List<Deployment>> added, Set<String> shunned) {
    Provisioner.Failures failures =
        provisioner.install(added.values().stream().flatMap(List::stream).toList());
    List<Deployment> failed = new ArrayList<>();
    int shunnedBefore = shunned.size();
    CompletableFuture<Void> written;
    synchronized (ledger) {
      List<Store.Change> changes = new ArrayList<>();
      added.forEach(
          (record, deployments) ->
              failures
                  .first(deployments)
                  .ifPresentOrElse(
                      failure -> {
                        revert(record, deployments, failure);
                        failed.addAll(deployments);
                        changes.addAll(record.saved());
                        shunned.add(failure.device());
                      },
                      () -> {
                        record.failure = null;
                        ledger.settle(record);
                        announce(record, true);
                      }));
      written = ledger.store.write(changes, changes);
    }
    provisioner.retire(failed, failures);
    written.exceptionally(failure -> null).join();
    return shunned.size() > shunnedBefore;
  }

  private void revert(IntentRecord record, List<Deployment> deployments, MixgridException cause) {
    record.working = deployments.contains(record.working) ? null : record.working;
    record.backup = null;
    ledger.settle(record);
    fail(record, cause);
  }

  private void fail(IntentRecord record, MixgridException cause) {
    boolean isNews = record.failure == null;
    record.failure =
        new Intent.Failure(
            cause instanceof BlockedException blocked ? blocked.reason() : null,
            cause.getMessage());
    if (isNews && record.working == null) {
      ledger.events.add(Event.Type.INTENT_FAILED, record.key, record.snapshot());
    }
    if (isNews && record.scope == null) {
      LOG.warn(
          "intent \"{}\" has no {}: {}",
          record.key,
          record.working == null ? "lightpath" : "backup",
          cause.getMessage());
    }
  }

  private void announce(IntentRecord record, boolean restored) {
    if (!restored) {
      record.failure = null;
      return;
    }
    ledger.events.add(Event.Type.INTENT_RESTORED, record.key, record.snapshot());
    if (record.scope == null) {
      LOG.info(
          "restoration put intent \"{}\" on {}",
          record.key,
          record.deployments().stream().map(each -> each.lightpath.nodes()).toList());
    }
  }
}
