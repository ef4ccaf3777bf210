package org.mixgrid.intent;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.intent.Avoid;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.pce.CandidateTable;
import org.mixgrid.pce.Demand;
import org.mixgrid.pce.MovePlanner;
import org.mixgrid.pce.Placement;
import org.mixgrid.pce.PolicyState;
import org.mixgrid.pce.ProtectedSearch;
import org.mixgrid.pce.policy.Policy;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.mixgrid.pce.policy.PolicySettings;

/** Asks the path computation about requests. Callers hold the ledger's lock. */
final class Decider {
  private final Ledger ledger;
  private final DeviceFleet fleet;
  private final PolicyRegistry policies;
  private final PolicySettings settings;
  private final Map<String, CandidateTable> tablesByPolicy = new HashMap<>();

  Decider(Ledger ledger, DeviceFleet fleet, PolicyRegistry policies, PolicySettings settings) {
    this.fleet = fleet;
    this.ledger = ledger;
    this.policies = policies;
    this.settings = settings;
  }

  /** The controller's settings under a request's own policy, which must be known. */
  PolicySettings settings(@Nullable String policy) {
    return settings.withPolicy(
        policies.policy(requireNonNullElse(policy, settings.policy())).name());
  }

  List<String> policyNames() {
    return policies.names();
  }

  boolean knowsPolicyOf(IntentRequest request) {
    return request.policy() == null || policies.names().contains(request.policy());
  }

  /**
   * Decides a new request, which the policy may learn from and others may have to make room for.
   */
  Decision admit(IntentRequest request, @Nullable IntentScope scope, RandomGenerator random) {
    Demand demand = demand(request);
    PolicyState state = state(random);
    Decision decision = plan(request, demand, scope, state);
    demand.table().note(demand.source(), demand.destination(), demand.row(), state);
    if (decision.lightpaths().isEmpty()) {
      throw blocked(request, demand, state);
    }
    return decision;
  }

  /** The lightpath for an intent that lost its own, followed by its backup if it is protected. */
  List<Lightpath> restore(IntentRequest request, RandomGenerator random) {
    Demand demand = demand(request);
    List<Lightpath> found = withoutMoves(request, demand, state(random));
    if (found.isEmpty()) {
      throw blocked(request, demand, state(random));
    }
    return found;
  }

  Lightpath backupFor(IntentRequest request, Lightpath working, RandomGenerator random) {
    Demand demand = demand(request).disjointFrom(working, request.protection());
    Placement backup = demand.decide(state(random));
    if (backup == null) {
      throw blocked(request, demand.blockReason(), disjoint(request) + " backup path");
    }
    return backup.lightpath();
  }

  private static List<Lightpath> withoutMoves(
      IntentRequest request, Demand demand, PolicyState state) {
    if (request.protection() != Protection.NONE) {
      return new ProtectedSearch(demand, state, request.protection()).pair();
    }
    Placement placement = demand.decide(state);
    return placement == null ? List.of() : List.of(placement.lightpath());
  }

  /** It has no lightpaths if the request is blocked. */
  Decision plan(
      IntentRequest request, Demand demand, @Nullable IntentScope scope, PolicyState state) {
    Decision plain = new Decision(withoutMoves(request, demand, state), List.of());
    if (!plain.lightpaths().isEmpty() || settings.moves() == 0) {
      return plain;
    }
    MovePlanner<Tenancy.Tenant> planner =
        new MovePlanner<>(
            state,
            new Tenancy(ledger, this, scope, fleet.unreachable().keySet()),
            settings.moves());
    Placement working = planner.admit(demand);
    if (working == null) {
      return plain;
    }
    if (request.protection() == Protection.NONE) {
      return new Decision(List.of(working.lightpath()), planner.moves());
    }
    Placement backup =
        planner.admit(demand.disjointFrom(working.lightpath(), request.protection()));
    return backup == null
        ? plain
        : new Decision(List.of(working.lightpath(), backup.lightpath()), planner.moves());
  }

  /**
   * A stored request for today's network: it avoids what is still there, and the shunned nodes too.
   */
  IntentRequest stillPossible(IntentRequest request, Set<String> shunned) {
    Set<String> nodes =
        Stream.concat(request.avoid().nodes().stream(), shunned.stream())
            .filter(node -> ledger.topology.findNode(node) >= 0)
            .collect(Collectors.toSet());
    for (String end : List.of(request.source(), request.destination())) {
      if (nodes.contains(end)) {
        throw DeviceException.failed(end, "it refuses changes or does not answer");
      }
    }
    return request.withAvoid(
        new Avoid(
            nodes,
            request.avoid().links().stream()
                .filter(link -> ledger.topology.findLink(link) >= 0)
                .collect(Collectors.toSet())));
  }

  private static String disjoint(IntentRequest request) {
    return request.protection() == Protection.NODE ? "node-disjoint" : "link-disjoint";
  }

  Demand demand(IntentRequest request) {
    int source = ledger.topology.nodeNumber("source", request.source());
    int destination = ledger.topology.nodeNumber("destination", request.destination());
    int row = ledger.catalogue.rowFor(request.gbps());
    CandidateTable table = table(requireNonNullElse(request.policy(), settings.policy()));
    Demand demand = new Demand(table, source, destination, row).avoiding(request.avoid());
    Map<String, String> unreachable = fleet.unreachable();
    for (String end : List.of(request.source(), request.destination())) {
      String why = unreachable.get(end);
      if (why != null) {
        throw DeviceException.unreachable(end, why);
      }
    }
    return unreachable.isEmpty()
        ? demand
        : demand.avoiding(new Avoid(unreachable.keySet(), Set.of()));
  }

  PolicyState state(RandomGenerator random) {
    return new PolicyState(ledger.resources.map(), random, ledger.watchlist);
  }

  private CandidateTable table(String policyName) {
    // Looked up each time, since a plug-in can be replaced or removed at any moment.
    Policy policy = policies.policy(policyName);
    CandidateTable table = tablesByPolicy.get(policyName);
    if (table == null || table.topology() != ledger.topology || !table.policy().equals(policy)) {
      tablesByPolicy.values().removeIf(each -> each.topology() != ledger.topology);
      table =
          new CandidateTable(
              ledger.topology, ledger.catalogue, settings.withPolicy(policyName), policy);
      tablesByPolicy.put(policyName, table);
    }
    return table;
  }

  static BlockReason reason(IntentRequest request, Demand demand, PolicyState state) {
    return request.protection() == Protection.NONE
        ? demand.blockReason()
        : new ProtectedSearch(demand, state, request.protection()).whyNoPair();
  }

  private BlockedException blocked(IntentRequest request, Demand demand, PolicyState state) {
    return blocked(
        request,
        reason(request, demand, state),
        request.protection() == Protection.NONE
            ? "path"
            : "pair of " + disjoint(request) + " paths");
  }

  private BlockedException blocked(IntentRequest request, BlockReason reason, String what) {
    String ends = what + " from \"" + request.source() + "\" to \"" + request.destination() + "\"";
    Set<String> unreachable = fleet.unreachable().keySet();
    return new BlockedException(
        reason,
        switch (reason) {
              case NO_ROUTE -> "no-route: there is no " + ends;
              case OUT_OF_REACH -> "out-of-reach: no mode of this rate reaches over a " + ends;
              case NO_SPECTRUM -> "no-spectrum: no " + ends + " has room for this rate";
            }
            + (unreachable.isEmpty()
                ? ""
                : "; these devices are unreachable: " + String.join(", ", unreachable)));
  }
}
