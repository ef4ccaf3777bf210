package org.mixgrid.intent.action;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.event.Event;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Via;
import org.mixgrid.api.network.Holding;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.intent.model.Deployment;
import org.mixgrid.intent.model.Edit;
import org.mixgrid.intent.model.IntentRecord;
import org.mixgrid.intent.state.View;
import org.mixgrid.pce.Demand;
import org.mixgrid.pce.MovePlanner;

/** The lightpaths that one request may move. */
final class Tenancy implements MovePlanner.Tenants<Tenancy.Tenant> {
  /** A working lightpath or a backup. */
  record Tenant(IntentRecord owner, Deployment deployment, Decider decider)
      implements MovePlanner.Tenant {
    @Override
    public int heldSlots() {
      return deployment.heldSlots();
    }

    @Override
    public Demand demand() {
      Demand demand = decider.demandAgain(owner);
      Via via = deployment == owner.working() ? demand.table().via() : Via.ANYWHERE;
      for (Deployment other : owner.lit()) {
        if (other != deployment) {
          demand = demand.disjointFrom(other.lightpath(), owner.request().protection());
        }
      }
      return demand.through(via);
    }

    /** Make before break. */
    Edit moveTo(Lightpath lightpath) {
      return Edit.makeFirst(owner, ownerOn(lightpath), Event.Type.INTENT_MOVED);
    }

    IntentRecord ownerOn(Lightpath lightpath) {
      Deployment moved = Deployment.compile(owner.key(), lightpath, decider.view().topology());
      return owner.withLit(
          owner.lit().stream().map(each -> each == deployment ? moved : each).toList());
    }
  }

  private final Decider decider;
  private final View view;
  private final @Nullable String scope;
  private final Map<Integer, @Nullable Tenant[]> bySpectrum = new HashMap<>();
  private final Map<Deployment, Tenant> byDeployment = new HashMap<>();

  /** A request in a scope moves only that scope's own intents. */
  Tenancy(Decider decider, @Nullable String scope) {
    this.decider = decider;
    this.scope = scope;
    view = decider.view();
  }

  @Override
  public @Nullable Tenant at(int spectrum, int slot) {
    return bySpectrum.computeIfAbsent(spectrum, this::tenantsBySlot)[slot];
  }

  private @Nullable Tenant[] tenantsBySlot(int spectrum) {
    @Nullable Tenant[] tenants = new Tenant[view.resources().map().words() * Long.SIZE];
    for (Holding holding : view.resources().holdingsOfSpectrum(spectrum)) {
      IntentRecord record = view.intent(holding.intent());
      if (record == null || !mayMove(record)) {
        continue;
      }
      for (Deployment deployment : record.lit()) {
        if (deployment.lightpath().links().contains(holding.window())
            && Collections.disjoint(decider.health().unreachable().keySet(), deployment.nodes())) {
          SlotRange held = holding.window().held();
          Arrays.fill(
              tenants,
              held.firstSlot(),
              held.end(),
              byDeployment.computeIfAbsent(
                  deployment, unused -> new Tenant(record, deployment, decider)));
        }
      }
    }
    view.resources().keptSlots(spectrum).stream().forEach(slot -> tenants[slot] = null);
    return tenants;
  }

  private boolean mayMove(IntentRecord record) {
    return !view.isInAChange(record.key())
        && !record.request().pinned()
        && !record.request().isRouted()
        && record.request().alien() == null
        && !view.isCut(record)
        && (scope == null || scope.equals(record.scope()));
  }
}
