package org.mixgrid.study.design.search;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Carrier;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.pce.candidate.Placement;
import org.mixgrid.resource.Footprint;
import org.mixgrid.resource.Resources;
import org.mixgrid.resource.SpectrumMap;
import org.mixgrid.resource.Units;
import org.mixgrid.topology.Inventory;
import org.mixgrid.topology.Topology;

/**
 * Places a leg where it costs least. Each slot of a link has a price, which rises whenever a leg is
 * ejected there; and each leg in the way takes its weight as a toll.
 */
final class Mover {
  // For each slot of a link. A leg of one channel weighs 1 at first.
  private static final float PRICE_START = 0.25f;
  private static final float PRICE_STEP = 0.05f;

  private static final int MOST_LAYERS = 32;
  private static final int STEP_WORK = 300;

  /** No detour costs as much. */
  private static final float FORBIDDING = 1e12f;

  private static final BitSet NO_LINKS = new BitSet(0);

  private final Layout layout;
  private final Topology topology;
  private final SpectrumMap liveMap;
  private final Units liveUnits;
  private final Work work;
  private final RandomGenerator random;
  private final LayerSearch layers;
  private final float[] prices;
  private final float[] nodePrices;

  // Of the leg that is being placed.
  private int lowest;
  private int highest;
  private int ceiling;
  private int allowance;
  private float tollFactor;
  private BitSet barred = NO_LINKS;
  private @Nullable Way bestWay;
  private int[] bestSlots = {};
  private float bestCost;

  Mover(Layout layout, Resources live, Work work, RandomGenerator random) {

    this.layout = layout;
    this.work = work;
    this.random = random;
    liveMap = live.map();
    liveUnits = live.units();
    topology = layout.topology;
    layers = new LayerSearch(layout, work);
    prices = new float[topology.spectrumCount()];
    nodePrices = new float[topology.nodeCount()];
    resetPrices();
  }

  void resetPrices() {
    Arrays.fill(prices, PRICE_START);
    Arrays.fill(nodePrices, 0);
  }

  /**
   * Places a leg below a ceiling, and adds those that it ejects to a list. False if it cannot be
   * placed even so.
   */
  boolean force(Leg leg, int below, List<Leg> ejected) {
    Way way = choose(leg, below, 1, Float.MAX_VALUE);
    if (way == null) {
      return false;
    }
    for (int segment = 0; segment < bestSlots.length; segment++) {
      clear(way.candidate.footprint(segment), bestSlots[segment], ejected);
    }
    Placement placement;
    while ((placement = Placement.of(way.candidate, bestSlots, layout.state)) == null) {
      if (!freeAUnit(leg, way, ejected)) {
        return false;
      }
    }
    leg.weight += weightStep(way);
    layout.route(leg, way);
    layout.put(leg, placement);
    return true;
  }

  static float weightStep(Way way) {
    return (float) way.heldSlots / way.arcs.length / SlotRange.SLOTS_PER_CHANNEL;
  }

  /** Places a leg below a ceiling where all is free, if there is such a place. */
  boolean slip(Leg leg, int below) {
    Way way = choose(leg, below, FORBIDDING, FORBIDDING / 1e3f);
    Placement placement = way == null ? null : Placement.of(way.candidate, bestSlots, layout.state);
    if (way == null || placement == null) {
      return false;
    }
    layout.route(leg, way);
    layout.put(leg, placement);
    return true;
  }

  private @Nullable Way choose(Leg leg, int below, float factor, float limit) {
    Connection connection = leg.connection;
    Leg partner = leg.partner();
    ceiling = below;
    allowance = connection.allowance - (partner == null ? 0 : partner.way.regenerators());
    barred = partner == null ? NO_LINKS : partner.way.risks(connection.protection, topology);
    Integer slot =
        connection.firstSlot == null
                && connection.isTied()
                && partner != null
                && partner.placement != null
            ? (Integer) partner.placement.firstSlots()[0]
            : connection.firstSlot;
    lowest = requireNonNullElse(slot, 0);
    highest = requireNonNullElse(slot, below);
    tollFactor = factor;
    bestWay = null;
    bestCost = limit;
    work.add(STEP_WORK);
    consider(leg, leg.way);
    for (Way way : connection.ways) {
      if (way != leg.way) {
        consider(leg, way);
      }
    }
    Way like = bestWay == null ? leg.way : bestWay;
    int[] byPrice = layers.aim(connection, like, barred, prices);
    if (!Arrays.equals(byPrice, like.arcs)) {
      consider(leg, connection.finder.along(byPrice, connection.row));
    }
    if (byPrice.length > 0 && like.regenerators() == 0) {
      consider(leg, connection.finder.along(cheapestInALayer(like), connection.row));
    }
    return bestWay;
  }

  private int[] cheapestInALayer(Way like) {
    if (lowest == highest) {
      return layers.cheapest(lowest, ceiling, bestCost, tollFactor);
    }
    int step = like.candidate.footprint(0).step();
    int count = ceiling / step;
    int[] best = {};
    float limit = bestCost;
    for (int turn = 0, first = random.nextInt(Math.max(1, count));
        turn < Math.min(count, MOST_LAYERS);
        turn++) {
      int layer = count <= MOST_LAYERS ? (first + turn) % count : random.nextInt(count);
      int[] arcs = layers.cheapest(layer * step, ceiling, limit, tollFactor);
      if (arcs.length > 0) {
        best = arcs;
        limit = layers.cost();
      }
    }
    return best;
  }

  private void consider(Leg leg, @Nullable Way way) {
    if (way == null
        || way.regenerators() > allowance
        || !way.keepsOff(barred)
        || !leg.connection.suits(leg, way)) {
      return;
    }
    float cost = price(way);
    int[] slots = new int[way.regenerators() + 1];
    for (int segment = 0; segment < slots.length && cost < bestCost; segment++) {
      cost += leastToll(way, segment, bestCost - cost, slots);
    }
    if (cost < bestCost) {
      bestWay = way;
      bestSlots = slots;
      bestCost = cost;
    }
  }

  private float price(Way way) {
    float price = 0;
    for (int segment = 0; segment <= way.regenerators(); segment++) {
      Footprint footprint = way.candidate.footprint(segment);
      for (int hop = 0; hop < footprint.hops(); hop++) {
        price += prices[footprint.spectrum(hop)] * footprint.width(hop);
      }
    }
    if (layout.state.units() != null) {
      for (Carrier carrier : way.atSlotZero().carriers()) {
        price += nodePrices[topology.findNode(carrier.node())];
      }
    }
    work.add(2L * way.arcs.length);
    return price;
  }

  /**
   * Sets the segment's first slot, the lowest of the cheapest. Infinite unless that is below a
   * limit.
   */
  private float leastToll(Way way, int segment, float limit, int[] slots) {
    Footprint footprint = way.candidate.footprint(segment);
    boolean limited = layout.state.units() != null;
    float most = limit / tollFactor;
    float least = Float.POSITIVE_INFINITY;
    int looks = 0;
    int last =
        lowest % footprint.step() == 0 ? Math.min(highest, ceiling - footprint.widest()) : -1;
    for (int slot = lowest; slot <= last && least > 0; slot += footprint.step()) {
      float toll = 0;
      for (int hop = 0; hop < footprint.hops() && toll < most; hop++, looks++) {
        toll += layout.toll(footprint.spectrum(hop), slot, footprint.width(hop));
      }
      if (toll < most && (!limited || way.isTunable(segment, slot, liveMap, liveUnits))) {
        most = toll;
        least = toll;
        slots[segment] = slot;
      }
    }
    work.add(looks);
    return least * tollFactor;
  }

  private void clear(Footprint footprint, int firstSlot, List<Leg> ejected) {
    for (int hop = 0; hop < footprint.hops(); hop++) {
      for (int slot = firstSlot; slot < firstSlot + footprint.width(hop); slot++) {
        Leg holder = layout.holder(footprint.spectrum(hop), slot);
        if (holder != null) {
          prices[footprint.spectrum(hop)] += PRICE_STEP;
          layout.lift(holder);
          ejected.add(holder);
        }
      }
    }
  }

  /** Ejects the lightest leg that has a unit for which the chosen way waits. */
  private boolean freeAUnit(Leg leg, Way way, List<Leg> ejected) {
    Inventory inventory = topology.inventory();
    Carrier wanting =
        way.candidate
            .unservedCarrier(bestSlots, requireNonNull(layout.state.units()))
            .orElseThrow();
    int node = topology.findNode(wanting.node());
    nodePrices[node] += PRICE_STEP * SlotRange.SLOTS_PER_CHANNEL;
    Leg lightest = null;
    for (int unit = inventory.first(node, wanting.mode());
        unit < inventory.end(node, wanting.mode());
        unit++) {
      Leg holder = layout.holderOfUnit(unit);
      work.add(2);
      if (holder != null
          && holder.connection != leg.connection
          && (lightest == null || holder.weight < lightest.weight)
          && inventory.unit(unit).serves(wanting.mode())
          && inventory.unit(unit).tunesTo(wanting.centreMHz())) {
        lightest = holder;
      }
    }
    if (lightest != null) {
      layout.lift(lightest);
      ejected.add(lightest);
    }
    return lightest != null;
  }
}
