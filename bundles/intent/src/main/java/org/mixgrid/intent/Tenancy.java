package org.mixgrid.intent;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Holding;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.pce.Demand;
import org.mixgrid.pce.MovePlanner;

/** The lightpaths that one request may move. Valid while the ledger's lock is held. */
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
      Demand demand = decider.demand(decider.stillPossible(owner.request, Set.of()));
      for (Deployment other : owner.deployments()) {
        if (other != deployment) {
          demand = demand.disjointFrom(other.lightpath, owner.request.protection());
        }
      }
      return demand;
    }
  }

  private final Ledger ledger;
  private final Decider decider;
  private final @Nullable IntentScope scope;
  private final Set<String> unreachable;
  private final Map<Integer, @Nullable Tenant[]> bySpectrum = new HashMap<>();
  private final Map<Deployment, Tenant> byDeployment = new HashMap<>();

  /** A request in a scope moves only that scope's own intents. */
  Tenancy(Ledger ledger, Decider decider, @Nullable IntentScope scope, Set<String> unreachable) {
    this.ledger = ledger;
    this.decider = decider;
    this.scope = scope;
    this.unreachable = unreachable;
  }

  @Override
  public @Nullable Tenant at(int spectrum, int slot) {
    return bySpectrum.computeIfAbsent(spectrum, this::tenantsBySlot)[slot];
  }

  private @Nullable Tenant[] tenantsBySlot(int spectrum) {
    @Nullable Tenant[] tenants = new Tenant[ledger.resources.map().words() * Long.SIZE];
    for (Holding holding : ledger.resources.holdingsOfSpectrum(spectrum)) {
      IntentRecord record = ledger.intents.get(holding.intent());
      if (record == null || !mayMove(record)) {
        continue;
      }
      for (Deployment deployment : record.deployments()) {
        if (deployment.lightpath.links().contains(holding.window())
            && Collections.disjoint(unreachable, deployment.channelsByNode.keySet())) {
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
    // Slots that someone else's channel also covers stay taken when their holder leaves.
    ledger.resources.foreignSlots(spectrum).stream().forEach(slot -> tenants[slot] = null);
    return tenants;
  }

  private boolean mayMove(IntentRecord record) {
    return !record.busy
        && !record.request.pinned()
        && (scope == null || record.scope == scope)
        && decider.knowsPolicyOf(record.request);
  }
}
