package org.mixgrid.study.design.search;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.pce.mode.ModeRules;
import org.mixgrid.pce.path.NodeHeap;
import org.mixgrid.topology.Topology;

/**
 * Looks for a new route: at one first slot, the cheapest in prices and tolls over all links, by A*.
 */
final class LayerSearch {
  /** Costs are kept as whole numbers of this many to one. */
  private static final int SCALE = 1 << 10;

  private record Mode(ModeRules rules, int slots, boolean flexSource) {}

  private final Topology topology;
  private final Layout layout;
  private final Work work;
  private final long[] lengths;
  private final long[] @Nullable [] lengthsTo;
  private final Map<Mode, int[]> widthsByMode = new HashMap<>();
  private final boolean[] endsFlex;
  private final ArcTree byPrice;
  private final long[] arcPrices;
  private final NodeHeap heap = new NodeHeap();
  private final long[] costs;
  private final long[] lengthsSoFar;
  private final int[] lastArcs;
  private final int[] visits;
  private int visit;

  // Of the leg that was last aimed at.
  private int source;
  private int destination;
  private int[] widths = {};
  private long[] lengthsLeft = {};
  private long reach;

  LayerSearch(Layout layout, Work work) {
    this.layout = layout;
    this.work = work;
    topology = layout.topology;
    lengths = IntStream.range(0, 2 * topology.linkCount()).mapToLong(topology::length).toArray();
    lengthsTo = new long[topology.nodeCount()][];
    endsFlex = new boolean[lengths.length];
    for (int arc = 0; arc < endsFlex.length; arc++) {
      endsFlex[arc] = topology.isFlex(topology.tail(arc)) && topology.isFlex(topology.head(arc));
    }
    byPrice = new ArcTree(topology);
    arcPrices = new long[lengths.length];
    costs = new long[topology.nodeCount()];
    lengthsSoFar = new long[costs.length];
    lastArcs = new int[costs.length];
    visits = new int[costs.length];
  }

  /**
   * Prepares for routes in the mode of one way. Returns the cheapest by price alone, which may be
   * empty.
   */
  int[] aim(Connection connection, Way like, BitSet barred, float[] prices) {
    source = connection.source;
    destination = connection.destination;
    reach = like.shape().reach();
    widths =
        widthsByMode.computeIfAbsent(
            new Mode(
                connection.finder.table.rules(connection.row),
                like.shape().slots(),
                topology.isFlex(source)),
            this::widths);
    if (lengthsTo[destination] == null) {
      lengthsTo[destination] = new ArcTree(topology).grow(destination, lengths).distance;
    }
    lengthsLeft = lengthsTo[destination];
    for (int arc = 0; arc < arcPrices.length; arc++) {
      arcPrices[arc] =
          barred.get(arc >> 1)
              ? ArcTree.BARRED
              : 1 + (long) (SCALE * prices[topology.spectrumOfArc(arc)] * widths[arc]);
    }
    work.add(4L * arcPrices.length);
    return byPrice.grow(destination, arcPrices).pathFrom(source);
  }

  private int[] widths(Mode mode) {
    return IntStream.range(0, lengths.length)
        .map(arc -> mode.rules.heldSlots(topology, arc, mode.flexSource, mode.slots))
        .toArray();
  }

  /**
   * Empty unless there is one that costs less than a limit.
   *
   * @param tollFactor what each toll is multiplied by
   */
  int[] cheapest(int firstSlot, int ceiling, float limit, float tollFactor) {
    boolean aligned = firstSlot % SlotRange.SLOTS_PER_CHANNEL == 0;
    long most = (long) Math.min((double) ArcTree.BARRED, (double) SCALE * limit);
    long[] left = byPrice.distance;
    int looks = 0;
    visits[source] = ++visit;
    costs[source] = 0;
    lengthsSoFar[source] = 0;
    heap.clear();
    heap.add(left[source], source);
    while (!heap.isEmpty()) {
      long estimate = heap.lowestWeight();
      int node = heap.removeLowest();
      if (node == destination) {
        break;
      }
      if (estimate > costs[node] + left[node]) {
        continue;
      }
      for (int arc : topology.arcsFrom(node)) {
        looks++;
        int next = topology.head(arc);
        long cost = costs[node] + arcPrices[arc];
        long length = lengthsSoFar[node] + lengths[arc];
        if (cost + left[next] >= most
            || (visits[next] == visit && cost >= costs[next])
            || length + lengthsLeft[next] > reach
            || firstSlot + widths[arc] > ceiling
            || !(aligned || endsFlex[arc])) {
          continue;
        }
        cost +=
            (long)
                Math.min(
                    (float) most,
                    SCALE
                        * tollFactor
                        * layout.toll(topology.spectrumOfArc(arc), firstSlot, widths[arc]));
        if (cost + left[next] < most && (visits[next] != visit || cost < costs[next])) {
          visits[next] = visit;
          costs[next] = cost;
          lengthsSoFar[next] = length;
          lastArcs[next] = arc;
          heap.add(cost + left[next], next);
        }
      }
    }
    work.add(4 + 3L * looks);
    return visits[destination] == visit ? found() : new int[0];
  }

  /** What the route that was last found costs. */
  float cost() {
    return (float) costs[destination] / SCALE;
  }

  private int[] found() {
    int hops = 0;
    for (int node = destination; node != source; node = topology.tail(lastArcs[node])) {
      hops++;
    }
    int[] arcs = new int[hops];
    for (int node = destination; node != source; node = topology.tail(arcs[hops])) {
      arcs[--hops] = lastArcs[node];
    }
    return arcs;
  }
}
