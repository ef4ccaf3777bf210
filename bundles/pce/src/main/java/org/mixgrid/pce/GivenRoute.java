package org.mixgrid.pce;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.api.intent.Carrier;
import org.mixgrid.api.intent.ExplicitRoute;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.pce.candidate.Candidate;
import org.mixgrid.pce.candidate.Placement;
import org.mixgrid.pce.candidate.PolicyState;
import org.mixgrid.pce.candidate.SegmentPlan;
import org.mixgrid.pce.mode.ModeRules;
import org.mixgrid.pce.mode.Run;
import org.mixgrid.pce.policy.Reach;
import org.mixgrid.resource.Footprint;
import org.mixgrid.resource.SpectrumMap;
import org.mixgrid.topology.Topology;

/**
 * Holds a route that a user prescribes to the rules of the model. Each refusal names the rule and
 * the place.
 *
 * @param field what the request calls the route
 */
public record GivenRoute(String field, ExplicitRoute route, Demand demand) {
  /** Changes nothing. Whether its links are up is for the caller to judge. */
  public Lightpath place(PolicyState state) {
    Candidate candidate = demand.table().along(arcs(), demand.row());
    demand
        .table()
        .waypoints()
        .missedBy(candidate.arcs)
        .ifPresent(
            missed -> {
              throw new ConflictException(field + ": it lacks " + missed + ", which via asks for");
            });
    if (!candidate.isUsable()) {
      throw outOfReach(candidate);
    }
    Integer laser = demand.table().firstSlot();
    List<Integer> slots =
        route.firstSlots().isEmpty() && laser != null ? List.of(laser) : route.firstSlots();
    if (laser != null && !slots.get(0).equals(laser)) {
      throw new ConflictException(
          "%s.firstSlots[0]: an alien has one first slot, here %s, and not %s"
              .formatted(field, laser, slots.get(0)));
    }
    return (slots.isEmpty()
            ? atThePolicysSlots(candidate, state)
            : atSlots(candidate, slots, state))
        .lightpath();
  }

  private Topology topology() {
    return demand.table().topology();
  }

  private int[] arcs() {
    Topology topology = topology();
    int[] arcs = new int[route.links().size()];
    Arrays.setAll(
        arcs,
        hop -> 2 * topology.linkNumber(field + ".links[" + hop + "]", route.links().get(hop)));
    BitSet visited = new BitSet();
    int node = demand.source();
    for (int hop = 0; hop < arcs.length; hop++) {
      visited.set(node);
      arcs[hop] |= topology.tail(arcs[hop]) == node ? 0 : 1;
      if (topology.tail(arcs[hop]) != node) {
        throw new ConflictException(
            "%s.links[%s]: a route is unbroken from the source on, but link \"%s\" does not touch node \"%s\""
                .formatted(field, hop, route.links().get(hop), id(node)));
      }
      node = topology.head(arcs[hop]);
      if (visited.get(node)) {
        throw new ConflictException(
            "%s.links[%s]: a route has no loop, but link \"%s\" comes back to node \"%s\""
                .formatted(field, hop, route.links().get(hop), id(node)));
      }
    }
    if (node != demand.destination()) {
      throw new ConflictException(
          "%s: a route ends at the destination, \"%s\", but this one at node \"%s\""
              .formatted(field, id(demand.destination()), id(node)));
    }
    return arcs;
  }

  private String id(int node) {
    return topology().node(node).id();
  }

  private String firstFixed(List<String> nodes) {
    return nodes.stream()
        .filter(node -> !topology().isFlex(topology().findNode(node)))
        .findFirst()
        .orElseThrow();
  }

  private BlockedException outOfReach(Candidate candidate) {
    if (demand.table().isAlien()) {
      return blocked(
          BlockReason.NO_ROUTE,
          "more than 50 GHz cannot pass the fixed node \"" + firstFixed(candidate.nodes()) + "\"");
    }
    ModeRules rules = demand.table().rules(demand.row());
    if (demand.table().settings().reach() == Reach.BLOCK) {
      return blocked(
          BlockReason.OUT_OF_REACH,
          "no mode of this rate reaches over the %s km from \"%s\" to \"%s\""
                  .formatted(candidate.km(), id(demand.source()), id(demand.destination()))
              + Shortfall.ofWhole(candidate, rules).map(each -> "; " + each.inWords()).orElse(""));
    }
    int hop =
        IntStream.range(0, candidate.hops())
            .filter(
                each ->
                    rules.withinReach(Run.over(topology(), candidate.arcs, each, each + 1)) == null)
            .findFirst()
            .orElseThrow();
    return blocked(
        BlockReason.OUT_OF_REACH,
        "no mode of this rate reaches over link \""
            + candidate.link(hop)
            + "\""
            + Shortfall.ofWorstLink(candidate, rules)
                .map(each -> "; " + each.inWords())
                .orElse(""));
  }

  private Placement atThePolicysSlots(Candidate candidate, PolicyState state) {
    Placement placement = new PathComputer(demand.table(), state).place(candidate, demand.row());
    if (placement != null) {
      return placement;
    }
    if (new PathComputer(demand.table().withoutJoint(), state).place(candidate, demand.row())
        != null) {
      throw blocked(BlockReason.REFUSED, "the policy refuses it");
    }
    int[] lowest = new int[candidate.segmentCount()];
    for (int segment = 0; segment < lowest.length; segment++) {
      lowest[segment] = state.map().lowestFit(candidate.footprint(segment));
      if (lowest[segment] == SpectrumMap.NONE) {
        throw blocked(
            BlockReason.NO_SPECTRUM,
            "no first slot is free on all of the links "
                + candidate.segments[segment].at(0).links().stream()
                    .map(window -> "\"" + window.link() + "\"")
                    .collect(Collectors.joining(", ")));
      }
    }
    throw noTransceiver(candidate, lowest, state);
  }

  private Placement atSlots(Candidate candidate, List<Integer> firstSlots, PolicyState state) {
    int[] slots = firstSlots.stream().mapToInt(Integer::intValue).toArray();
    if (slots.length != candidate.segmentCount()) {
      List<String> regenerators = candidate.at(new int[candidate.segmentCount()]).regenerators();
      throw new ConflictException(
          "%s.firstSlots: each segment has one first slot, so this route, %s, needs %s and not %s"
              .formatted(
                  field,
                  regenerators.isEmpty()
                      ? "with no regenerator"
                      : "regenerated at " + String.join(", ", regenerators),
                  candidate.segmentCount(),
                  slots.length));
    }
    for (int segment = 0; segment < slots.length; segment++) {
      checkSlots(candidate.segments[segment], slots[segment], segment, state.map());
    }
    Placement placement = Placement.of(candidate, slots, state);
    if (placement == null) {
      throw noTransceiver(candidate, slots, state);
    }
    return placement;
  }

  private void checkSlots(SegmentPlan plan, int firstSlot, int index, SpectrumMap map) {
    Footprint footprint = plan.footprint();
    if (firstSlot % footprint.step() != 0) {
      String fixed = firstFixed(plan.at(0).nodes());
      throw new ConflictException(
          "%s.firstSlots[%s]: node \"%s\" is fixed, so the first slot is a multiple of 4, and not %s"
              .formatted(field, index, fixed, firstSlot));
    }
    for (int hop = 0; hop < footprint.hops(); hop++) {
      Link link = topology().linkOfSpectrum(footprint.spectrum(hop));
      long end = (long) firstSlot + footprint.width(hop);
      if (end > link.slots()
          || !map.isFree(footprint.spectrum(hop), firstSlot, footprint.width(hop))) {
        String fault =
            end > link.slots()
                ? "end outside its band of " + link.slots() + " slots"
                : link.reserved().stream()
                        .anyMatch(new SlotRange(firstSlot, footprint.width(hop))::overlaps)
                    ? "overlap reserved ones"
                    : "are not all free";
        throw blocked(
            BlockReason.NO_SPECTRUM,
            "slots %s to %s of link \"%s\" %s".formatted(firstSlot, end - 1, link.id(), fault));
      }
    }
  }

  private BlockedException noTransceiver(Candidate candidate, int[] slots, PolicyState state) {
    Carrier carrier = candidate.unservedCarrier(slots, requireNonNull(state.units())).orElseThrow();
    return blocked(
        BlockReason.NO_TRANSCEIVER,
        "node \"%s\" has no free transceiver or port for %s at %s MHz"
            .formatted(
                carrier.node(),
                requireNonNullElse(carrier.mode(), "an alien"),
                carrier.centreMHz()));
  }

  private BlockedException blocked(BlockReason reason, String why) {
    return new BlockedException(
        reason,
        reason.name().toLowerCase(Locale.ROOT).replace('_', '-') + ": " + field + ": " + why);
  }
}
