package org.mixgrid.intent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.event.Event;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.pce.MovePlanner;
import org.mixgrid.resource.ResourceManager;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Carries out one decision's moves, make before break. The new lightpaths are all configured and
 * stored before any old one is touched, so a failure or a crash leaves each on one or the other.
 */
final class Relocation {
  private static final Logger LOG = LoggerFactory.getLogger(Relocation.class);

  private record Step(IntentRecord record, Deployment from, Deployment to) {}

  private final Ledger ledger;
  private final Provisioner provisioner;
  private final ResourceManager resources;
  private final List<Lightpath> wanted;
  private final List<Step> steps = new ArrayList<>();

  /** Reserves the new windows, and keeps the request's from others. Needs the ledger's lock. */
  Relocation(Ledger ledger, Provisioner provisioner, Decision decision) {
    this.ledger = ledger;
    this.provisioner = provisioner;
    resources = ledger.resources;
    wanted = decision.lightpaths();
    for (MovePlanner.Move<Tenancy.Tenant> move : decision.moves()) {
      IntentRecord record = move.tenant().owner();
      record.busy = true;
      steps.add(
          new Step(
              record,
              move.tenant().deployment(),
              ledger.reserve(record.key, move.to().lightpath())));
    }
    wanted.forEach(resources::claim);
  }

  /**
   * Moves all the lightpaths, or none; and then reserves the request's. Call it without the lock.
   */
  void clearFor(IntentRecord request) {
    boolean cleared = false;
    try {
      make();
      provisioner.retire(steps.stream().map(Step::from).toList(), Provisioner.Failures.NONE);
      cleared = true;
    } finally {
      synchronized (ledger) {
        wanted.forEach(resources::unclaim);
        steps.forEach(step -> ledger.settle(step.record));
        if (cleared) {
          steps.forEach(step -> announce(step, request));
          reserve(request);
        }
      }
    }
  }

  boolean isCut() {
    synchronized (ledger) {
      return steps.stream().anyMatch(step -> ledger.isCut(step.record));
    }
  }

  private void make() {
    List<Deployment> made = steps.stream().map(Step::to).toList();
    Provisioner.Failures failures = provisioner.install(made);
    try {
      Optional<DeviceException> failure = failures.first(made);
      if (failure.isPresent()) {
        throw failure.get();
      }
      commit();
    } catch (DeviceException | UnavailableException e) {
      provisioner.retire(made, failures);
      throw e;
    }
  }

  private void commit() {
    CompletableFuture<Void> written;
    synchronized (ledger) {
      if (steps.stream().anyMatch(step -> ledger.isCut(step.to))) {
        throw new UnavailableException("a link was cut while lightpaths were moved; try again");
      }
      List<Store.Change> before = saved();
      steps.forEach(step -> step.record.replace(step.from, step.to));
      written = ledger.store.write(saved(), before);
    }
    try {
      Store.await(written);
    } catch (UnavailableException e) {
      synchronized (ledger) {
        steps.forEach(step -> step.record.replace(step.to, step.from));
      }
      throw e;
    }
  }

  private List<Store.Change> saved() {
    return steps.stream().flatMap(step -> step.record.saved().stream()).toList();
  }

  private void announce(Step step, IntentRecord request) {
    ledger.events.add(Event.Type.INTENT_MOVED, step.record.key, step.record.snapshot());
    if (step.record.scope == null) {
      LOG.info(
          "intent \"{}\" moved to {} to make room for \"{}\"",
          step.record.key,
          step.to.lightpath.nodes(),
          request.key);
    }
  }

  private void reserve(IntentRecord request) {
    for (Step step : steps) {
      if (ledger.deployments.contains(step.from)) {
        throw DeviceException.failed(
            provisioner.unconfirmedAt(step.from),
            "it has not confirmed that the old channels of intent \""
                + step.record.key
                + "\" are gone");
      }
    }
    if (ledger.resources != resources || !wanted.stream().allMatch(resources::isFree)) {
      throw new UnavailableException("the network changed while lightpaths were moved; try again");
    }
    ledger.reserve(request, wanted);
  }
}
