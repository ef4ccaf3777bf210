package org.mixgrid.pce.candidate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Carrier;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Segment;
import org.mixgrid.api.policy.CandidatePath;
import org.mixgrid.api.policy.SegmentShape;
import org.mixgrid.pce.mode.CarrierPlan;
import org.mixgrid.pce.mode.Choice;
import org.mixgrid.pce.mode.ModeRules;
import org.mixgrid.pce.mode.Run;
import org.mixgrid.pce.policy.Reach;
import org.mixgrid.resource.Footprint;
import org.mixgrid.resource.SpectrumMap;
import org.mixgrid.resource.Units;
import org.mixgrid.topology.Inventory;
import org.mixgrid.topology.Topology;

/** A path with the modes and widths that one rate has on it. Immutable. */
public final class Candidate implements CandidatePath {
  private static final SegmentPlan[] UNUSABLE = {};

  public final SegmentPlan[] segments;

  public final Topology topology;
  public final int[] arcs;
  private final int index;
  private final int cost;

  // Copies, which save the simulator a chain of loads for each request.
  private @Nullable Footprint firstFootprint;
  private final int segmentCount;
  private final int hops;

  Candidate(Topology topology, int[] arcs, int index, ModeRules rules, Reach reach) {
    this.topology = topology;
    this.arcs = arcs;
    this.index = index;
    SegmentPlan[] whole = oneRun(topology, arcs, rules, reach);
    segments =
        whole.length == 0 && reach == Reach.REGENERATE ? longestRuns(topology, arcs, rules) : whole;
    int sum = 0;
    for (SegmentPlan segment : segments) {
      sum += segment.cost;
    }
    cost = sum;

    segmentCount = segments.length;
    hops = arcs.length;
  }

  private static SegmentPlan[] oneRun(Topology topology, int[] arcs, ModeRules rules, Reach reach) {
    Run run = Run.over(topology, arcs, 0, arcs.length);
    Choice choice = reach == Reach.IGNORE ? rules.ignoringReach(run) : rules.withinReach(run);
    return choice == null
        ? UNUSABLE
        : new SegmentPlan[] {new SegmentPlan(topology, arcs, 0, arcs.length, choice, rules)};
  }

  private static SegmentPlan[] longestRuns(Topology topology, int[] arcs, ModeRules rules) {
    List<SegmentPlan> segments = new ArrayList<>(2);

    for (int start = 0, end = 0; start < arcs.length; start = end) {
      Run run = new Run(topology, arcs, start);
      Choice best = null;
      // A run with no mode does not end the search: a flex node further on can bring one.
      for (int hop = start; hop < arcs.length; hop++) {
        run.extend();
        Choice choice = rules.withinReach(run);
        if (choice != null) {
          best = choice;
          end = hop + 1;
        } else if (rules.isHopeless(run)) {
          break;
        }
      }
      if (best == null) {
        return UNUSABLE;
      }
      segments.add(new SegmentPlan(topology, arcs, start, end, best, rules));
    }
    return segments.toArray(UNUSABLE);
  }

  /** Whether it has modes under the rules of reach. */
  public boolean isUsable() {
    return segments.length > 0;
  }

  @Override
  public int segmentCount() {
    return segmentCount;
  }

  public Footprint firstFootprint() {
    Footprint known = firstFootprint;
    if (known == null) {
      known = segments[0].footprint();
      firstFootprint = known;
    }
    return known;
  }

  @Override
  public SegmentShape segment(int index) {
    return footprint(index);
  }

  @Override
  public OptionalDouble marginDb(int segment) {
    return segments[segment].marginDb();
  }

  public Footprint footprint(int segment) {
    return segment == 0 ? firstFootprint() : segments[segment].footprint();
  }

  /** The lightpath whose segments start at the given slots, with no units. */
  public Lightpath at(int[] firstSlots) {
    return at(firstSlots, Placement.NO_UNITS);
  }

  Lightpath at(int[] firstSlots, int[] units) {
    List<Segment> placed = new ArrayList<>(segments.length);
    List<Carrier> carriers = new ArrayList<>(2);
    for (int segment = 0; segment < segments.length; segment++) {
      placed.add(segments[segment].at(firstSlots[segment]));
      for (CarrierPlan plan : segments[segment].carriers()) {
        carriers.add(
            topology
                .inventory()
                .equip(
                    plan.at(firstSlots[segment]),
                    units.length == 0 ? Inventory.UNLIMITED : units[carriers.size()]));
      }
    }
    return new Lightpath(placed, carriers);
  }

  /** A bit for each first slot at which a segment fits, and its carriers can be served. */
  public long[] allowedSlots(int segment, SpectrumMap map, Units units) {
    try (Serving serving = new Serving(units)) {
      return serving.allowedSlots(segments[segment], map);
    }
  }

  /** The first carrier for which there is no unit, with the segments at these slots. */
  public Optional<Carrier> unservedCarrier(int[] firstSlots, Units units) {
    try (Serving serving = new Serving(units)) {
      for (int segment = 0; segment < segments.length; segment++) {
        CarrierPlan unserved = serving.unserved(segments[segment], firstSlots[segment]);
        if (unserved != null) {
          return Optional.of(unserved.at(firstSlots[segment]));
        }
        serving.add(segments[segment], firstSlots[segment]);
      }
      return Optional.empty();
    }
  }

  boolean hasRoomIn(SpectrumMap map) {
    for (SegmentPlan segment : segments) {
      if (map.lowestFit(segment.footprint()) == SpectrumMap.NONE) {
        return false;
      }
    }
    return true;
  }

  public List<String> nodes() {
    IntStream heads = Arrays.stream(arcs).map(topology::head);
    return IntStream.concat(IntStream.of(topology.tail(arcs[0])), heads)
        .mapToObj(node -> topology.node(node).id())
        .toList();
  }

  public int arc(int hop) {
    return arcs[hop];
  }

  int spectrum(int hop) {
    return topology.spectrumOfArc(arcs[hop]);
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public int hops() {
    return hops;
  }

  @Override
  public double km() {
    long length = 0;
    for (int arc : arcs) {
      length += topology.length(arc);
    }
    return Topology.kmOf(length);
  }

  @Override
  public int cost() {
    return cost;
  }

  @Override
  public String link(int hop) {
    return topology.linkOfArc(arcs[hop]).id();
  }

  /** The slots that it holds, summed over its links. */
  public int heldSlots() {
    int sum = 0;
    for (SegmentPlan segment : segments) {
      sum += segment.footprint().totalWidth();
    }
    return sum;
  }
}
