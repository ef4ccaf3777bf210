package org.mixgrid.study.design.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.resource.Resources;
import org.mixgrid.topology.Topology;

/**
 * A proven bound on the top slot, from the dual of the multi-commodity flow relaxation. Put any
 * price on each spectrum's slots: no design costs less than every lightpath on its cheapest route,
 * and none costs more than the top slot times the sum of the prices. Good prices are found by the
 * Frank-Wolfe method, on a smoothed maximum of the loads.
 */
final class LowerBound {
  private static final int MOST_ROUNDS = 1500;
  private static final long MOST_ARC_VISITS = 20_000_000;
  private static final int FEWEST_ROUNDS = 30;
  private static final double SHARPNESS = 4;
  private static final double LEAST_SHARE = 1e-4;
  private static final double MOST_EXPONENT = 100;
  private static final long TOP_PRICE = 1 << 20;

  /** The connections of one destination and rate, counted by source. */
  private record Commodity(
      int destination,
      int[] widths,
      Map<Integer, Integer> plain,
      Map<Integer, Integer> protectedOnes) {}

  private final Topology topology;
  private final Map<Ways, LeastWidths> leastWidths = new HashMap<>();
  private final Resources live;
  private final ArcTree tree;
  private final ArcTree residualTree;
  private final int unit;

  LowerBound(Topology topology, Resources live) {
    this.live = live;
    this.topology = topology;
    tree = new ArcTree(topology);
    residualTree = new ArcTree(topology);
    unit =
        topology.network().nodes().stream().anyMatch(Node::isFlex)
            ? 1
            : SlotRange.SLOTS_PER_CHANNEL;
  }

  /** The highest slot that a live lightpath holds or keeps, plus one. */
  int liveTop() {
    return IntStream.range(0, topology.linkCount())
        .boxed()
        .flatMap(link -> live.holdingsAndClaims(link).stream())
        .mapToInt(each -> each.window().held().end())
        .max()
        .orElse(0);
  }

  /** For connections that are all routable. */
  int of(List<Connection> connections) {
    if (connections.isEmpty()) {
      return liveTop();
    }
    List<Commodity> commodities = commodities(connections);
    long trees = commodities.stream().mapToLong(each -> 1 + each.protectedOnes.size()).sum();
    int rounds =
        (int)
            Math.max(
                FEWEST_ROUNDS,
                Math.min(MOST_ROUNDS, MOST_ARC_VISITS / (trees * 2 * topology.linkCount())));
    long[] prices = new long[topology.spectrumCount()];
    Arrays.fill(prices, TOP_PRICE);
    double[] loads = new double[prices.length];
    int bound =
        IntStream.of(liveTop(), widestAtAnEnd(commodities), highestGiven(connections))
            .max()
            .orElseThrow();
    long[] bestPrices = prices;
    double bestRatio = 0;
    for (int round = 0; round < rounds; round++) {
      double[] flows = taken(bound);
      double ratio = cost(commodities, prices, flows) / LongStream.of(prices).sum();
      if (ratio > bestRatio) {
        bestRatio = ratio;
        bestPrices = prices;
        bound = Math.max(bound, roundedUp(ratio));
      }
      double sharpness = SHARPNESS * Math.sqrt(round + 1.0);
      double share = round == 0 ? 1 : bestShare(loads, flows, sharpness);
      Arrays.setAll(loads, spectrum -> (1 - share) * loads[spectrum] + share * flows[spectrum]);
      double most = DoubleStream.of(loads).max().orElseThrow();
      if (roundedUp(most) <= bound) {
        break;
      }
      prices =
          DoubleStream.of(loads)
              .mapToLong(load -> (long) (TOP_PRICE * StrictMath.exp(sharpness * (load / most - 1))))
              .toArray();
    }
    return Math.max(bound, byCuts(commodities, bestPrices, bound));
  }

  /** How far to move the loads toward the flows, for the lowest smoothed maximum. */
  private static double bestShare(double[] loads, double[] flows, double sharpness) {
    double most = DoubleStream.of(loads).max().orElseThrow();
    double low = LEAST_SHARE;
    double high = 1;
    while (high > 1.2 * low) {
      double share = Math.sqrt(low * high);
      double slope = 0;
      for (int spectrum = 0; spectrum < loads.length; spectrum++) {
        double step = flows[spectrum] - loads[spectrum];
        slope +=
            step
                * StrictMath.exp(
                    Math.min(
                        MOST_EXPONENT, sharpness * ((loads[spectrum] + share * step) / most - 1)));
      }
      low = slope < 0 ? share : low;
      high = slope < 0 ? high : share;
    }
    return low;
  }

  /**
   * The best prices are often all or nothing, on the links of a cut, and the method only comes near
   * those.
   */
  private int byCuts(List<Commodity> commodities, long[] prices, int bound) {
    int best = bound;
    for (long level = TOP_PRICE * 3 / 4; level > TOP_PRICE / 100; level = level * 2 / 3) {
      long least = level;
      long[] cut = LongStream.of(prices).map(price -> price > least ? 1 : 0).toArray();
      best =
          Math.max(
              best, roundedUp(cost(commodities, cut, taken(bound)) / LongStream.of(cut).sum()));
    }
    return best;
  }

  private int roundedUp(double slots) {
    return (int) Math.ceil(slots / unit - 1e-7) * unit;
  }

  private List<Commodity> commodities(List<Connection> connections) {
    Map<List<?>, Commodity> byEnd = new LinkedHashMap<>();
    for (Connection each : connections) {
      Commodity commodity =
          byEnd.computeIfAbsent(
              List.of(each.finder, each.destination, each.row),
              unused ->
                  new Commodity(
                      each.destination,
                      leastWidths
                          .computeIfAbsent(each.finder, finder -> new LeastWidths(finder.table))
                          .toward(each.destination, each.row),
                      new TreeMap<>(),
                      new TreeMap<>()));
      (each.protection == Protection.NONE ? commodity.plain : commodity.protectedOnes)
          .merge(each.source, 1, Integer::sum);
    }
    return List.copyOf(byEnd.values());
  }

  private int highestGiven(List<Connection> connections) {
    return connections.stream()
        .mapToInt(
            each ->
                each.firstSlot == null
                    ? 0
                    : roundedUp(
                        each.firstSlot
                            + each.finder.table.catalogue().rates().get(0).baseMode().slots()))
        .max()
        .orElse(0);
  }

  /** A flow can be spread over many links, and a lightpath cannot. */
  private int widestAtAnEnd(List<Commodity> commodities) {
    return commodities.stream()
        .mapToInt(
            each ->
                Arrays.stream(topology.arcsFrom(each.destination))
                    .map(arc -> each.widths[arc ^ 1])
                    .min()
                    .orElse(0))
        .max()
        .orElse(0);
  }

  /**
   * The slots of each spectrum that are live or reserved, below a top that is known to be needed.
   */
  private double[] taken(int top) {
    double[] taken = new double[topology.spectrumCount()];
    for (int spectrum = 0; spectrum < taken.length; spectrum++) {
      int slots = topology.linkOfSpectrum(spectrum).slots();
      taken[spectrum] = Math.max(0, top - slots);
      for (int slot = live.map().freeSlots(spectrum) == slots ? top : 0;
          slot < Math.min(top, slots);
          slot++) {
        taken[spectrum] += 1 - live.map().freeBit(spectrum, slot);
      }
    }
    return taken;
  }

  /** Adds every connection's cheapest route to the flows, and returns what those then cost. */
  private double cost(List<Commodity> commodities, long[] prices, double[] flows) {
    long[] weights = new long[2 * topology.linkCount()];
    for (Commodity commodity : commodities) {
      Arrays.setAll(weights, arc -> prices[topology.spectrumOfArc(arc)] * commodity.widths[arc]);
      tree.grow(commodity.destination, weights);
      commodity.plain.forEach(
          (source, count) -> {
            for (int arc : tree.pathFrom(source)) {
              flows[topology.spectrumOfArc(arc)] += count * commodity.widths[arc];
            }
          });
      commodity.protectedOnes.forEach(
          (source, count) ->
              disjointArcs(source, commodity.destination, weights).stream()
                  .forEach(
                      arc -> flows[topology.spectrumOfArc(arc)] += count * commodity.widths[arc]));
    }
    return IntStream.range(0, flows.length)
        .mapToDouble(spectrum -> flows[spectrum] * prices[spectrum])
        .sum();
  }

  /** The cheapest two paths that share no arc, by Suurballe's second search on the present tree. */
  private BitSet disjointArcs(int source, int destination, long[] weights) {
    long[] reduced = new long[weights.length];
    Arrays.setAll(
        reduced,
        arc ->
            weights[arc] + tree.distance[topology.head(arc)] - tree.distance[topology.tail(arc)]);
    BitSet arcs = new BitSet();
    for (int arc : tree.pathFrom(source)) {
      arcs.set(arc);
      reduced[arc] = ArcTree.BARRED;
      reduced[arc ^ 1] = 0;
    }
    for (int arc : residualTree.grow(destination, reduced).pathFrom(source)) {
      if (arcs.get(arc ^ 1)) {
        arcs.clear(arc ^ 1);
      } else {
        arcs.set(arc);
      }
    }
    return arcs;
  }
}
