package org.mixgrid.intent.action;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.intent.Avoid;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.intent.Via;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.intent.model.Deployment;
import org.mixgrid.intent.model.DeviceHealth;
import org.mixgrid.intent.model.IntentRecord;
import org.mixgrid.intent.state.View;
import org.mixgrid.pce.Demand;
import org.mixgrid.pce.MovePlanner;
import org.mixgrid.pce.ProtectedSearch;
import org.mixgrid.pce.candidate.Placement;
import org.mixgrid.pce.candidate.PolicyState;
import org.mixgrid.resource.Trial;
import org.mixgrid.resource.Units;
import org.mixgrid.topology.Topology;

/** Asks the path computation about requests, for as long as its view is valid. */
public record Decider(Policies policies, View view, DeviceHealth health) {
  Demand demand(IntentRequest request) {
    Demand demand = Demand.of(request, policies.table(request.policy(), view));
    if (!view.draining().isEmpty()) {
      demand = demand.avoiding(stillThere(new Avoid(Set.of(), view.draining())));
    }
    if (health.unreachable().isEmpty()) {
      return demand;
    }
    for (String end : List.of(request.source(), request.destination())) {
      String why = health.unreachable().get(end);
      if (why != null) {
        throw DeviceException.unreachable(end, why);
      }
    }
    return demand.avoiding(stillThere(new Avoid(health.unreachable().keySet(), Set.of())));
  }

  /** For a stored request, which may name things that today's network lacks. */
  Demand demandAgain(IntentRecord record) {
    IntentRequest request = record.request();
    Topology topology = view.topology();
    Via via =
        new Via(
            request.via().nodes().stream().filter(node -> topology.findNode(node) >= 0).toList(),
            request.via().links().stream().filter(link -> topology.findLink(link) >= 0).toList());
    return demand(request.withAvoid(stillThere(request.avoid())).withVia(via))
        .atSlot(record.laserSlot());
  }

  /** As {@link #demandAgain}, and off the shunned devices. */
  Demand demandWithoutShunned(IntentRecord record) {
    IntentRequest request = record.request();
    for (String end : List.of(request.source(), request.destination())) {
      if (health.shunned().contains(end)) {
        throw DeviceException.failed(end, "it refuses changes or does not answer");
      }
    }
    return demandAgain(record).avoiding(stillThere(new Avoid(health.shunned(), Set.of())));
  }

  private Avoid stillThere(Avoid avoid) {
    Topology topology = view.topology();
    return new Avoid(
        avoid.nodes().stream()
            .filter(node -> topology.findNode(node) >= 0)
            .collect(Collectors.toSet()),
        avoid.links().stream()
            .filter(link -> topology.findLink(link) >= 0)
            .collect(Collectors.toSet()),
        avoid.srlgs().stream()
            .filter(group -> !topology.linksOfSrlg(group).isEmpty())
            .collect(Collectors.toSet()));
  }

  boolean mayReturnTo(Deployment home) {
    return health.serves(home)
        && policies.allows(view.lightpath(home))
        && home.lightpath().links().stream()
            .noneMatch(link -> view.draining().contains(link.link()));
  }

  PolicyState state(RandomGenerator random) {
    return new PolicyState(
        view.resources().map(), view.resources().units(), random, view.allocators());
  }

  PolicyState state(Trial trial, Units units, RandomGenerator random) {
    return new PolicyState(trial.map(), units, random, view.allocators());
  }

  /** The lightpath, followed by its backup if it is protected; none if it is blocked. */
  static List<Lightpath> withoutMoves(Demand demand, Protection protection, PolicyState state) {
    if (protection != Protection.NONE) {
      return new ProtectedSearch(demand, state, protection).pair();
    }
    Placement placement = demand.decide(state);
    return placement == null ? List.of() : List.of(placement.lightpath());
  }

  /** For a new request, for which the other intents of its scope may have to make room. */
  Decision withMoves(
      Demand demand, Protection protection, @Nullable String scope, PolicyState state) {
    Decision plain = new Decision(withoutMoves(demand, protection, state), List.of());
    // The planner makes room wherever that is easiest, and not at one slot.
    boolean needsOneSlot =
        demand.table().firstSlot() != null
            || (demand.table().isAlien() && protection != Protection.NONE);
    if (!plain.lightpaths().isEmpty()
        || policies.mostMoves() == 0
        || needsOneSlot
        || (demand.table().policy().joint() != null
            && reason(demand, protection, state) == BlockReason.REFUSED)) {
      return plain;
    }
    MovePlanner<Tenancy.Tenant> planner =
        new MovePlanner<>(state, new Tenancy(this, scope), policies.mostMoves());
    Placement working = planner.admit(demand);
    if (working == null) {
      return plain;
    }
    if (protection == Protection.NONE) {
      return new Decision(List.of(working.lightpath()), planner.moves());
    }
    Placement backup = planner.admit(demand.disjointFrom(working.lightpath(), protection));
    return backup == null
        ? plain
        : new Decision(List.of(working.lightpath(), backup.lightpath()), planner.moves());
  }

  /** Tells its policy of a new request. */
  void announce(
      IntentRequest request, Demand demand, List<Lightpath> lightpaths, PolicyState state) {
    policies.noteArrival(
        requireNonNull(request.key()),
        demand.announce(lightpaths.isEmpty() ? null : lightpaths.get(0), state));
  }

  List<Deployment> compile(String key, List<Lightpath> lightpaths) {
    List<Deployment> deployments = new ArrayList<>(lightpaths.size());
    for (Lightpath lightpath : lightpaths) {
      deployments.add(Deployment.compile(key, lightpath, view.topology()));
    }
    return deployments;
  }

  static BlockReason reason(Demand demand, Protection protection, PolicyState state) {
    return protection == Protection.NONE
        ? demand.blockReason(state)
        : new ProtectedSearch(demand, state, protection).whyNoPair();
  }

  BlockedException blocked(IntentRequest request, Demand demand, PolicyState state) {
    return blocked(
        request,
        reason(demand, request.protection(), state),
        request.protection() == Protection.NONE
            ? "path"
            : "pair of " + disjoint(request) + " paths");
  }

  BlockedException noBackup(IntentRequest request, Demand demand, PolicyState state) {
    return blocked(request, demand.blockReason(state), disjoint(request) + " backup path");
  }

  BlockedException noOtherPath(IntentRequest request, Demand demand, PolicyState state) {
    return blocked(request, demand.blockReason(state), "other path");
  }

  private static String disjoint(IntentRequest request) {
    return request.protection() == Protection.NODE ? "node-disjoint" : "link-disjoint";
  }

  private BlockedException blocked(IntentRequest request, BlockReason reason, String what) {
    String ends =
        what
            + " from \""
            + request.source()
            + "\" to \""
            + request.destination()
            + "\""
            + (request.via().isEmpty() || what.contains("backup") ? "" : " via its waypoints")
            + (request.alien() != null && request.alien().slots() > SlotRange.SLOTS_PER_CHANNEL
                ? " over flex nodes alone"
                : "")
            + (request.protection() != Protection.NONE && view.topology().hasSrlgs()
                ? " with no risk group in common"
                : "");
    Set<String> unreachable = health.unreachable().keySet();
    return new BlockedException(
        reason,
        switch (reason) {
              case NO_ROUTE -> "no-route: there is no " + ends;
              case OUT_OF_REACH -> "out-of-reach: no mode of this rate reaches over a " + ends;
              case NO_SPECTRUM ->
                  "no-spectrum: no "
                      + ends
                      + " has room for this "
                      + (request.alien() == null ? "rate" : "alien");
              case REFUSED -> "refused: the policy takes no " + ends + ", although one would do";
              case NO_TRANSCEIVER ->
                  "no-transceiver: no "
                      + ends
                      + " that has room also has the transceivers and ports";
            }
            + (unreachable.isEmpty()
                ? ""
                : "; these devices are unreachable: " + String.join(", ", unreachable)));
  }
}
