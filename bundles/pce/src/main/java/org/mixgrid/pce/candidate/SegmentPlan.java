package org.mixgrid.pce.candidate;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Quality;
import org.mixgrid.api.intent.Segment;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.pce.mode.CarrierPlan;
import org.mixgrid.pce.mode.Choice;
import org.mixgrid.pce.mode.ModeRules;
import org.mixgrid.resource.Footprint;
import org.mixgrid.topology.Topology;

/** A segment with its mode and widths: all of it but its first slot. Immutable. */
public final class SegmentPlan {

  final int cost;

  private final Topology topology;
  private final int[] arcs;
  private final int start;
  private final Choice choice;
  private final int hops;
  private final ModeRules rules;

  // Most candidates are ranked, and never tried. Threads may each make it, since it is immutable.
  private @Nullable Footprint footprint;
  private @Nullable OptionalDouble marginDb;

  // Worked out on first use, which a simulation without inventories never comes to.
  private @Nullable List<CarrierPlan> carriers;

  /** The links {@code arcs[start]} up to, but not including, {@code arcs[end]}. */
  SegmentPlan(Topology topology, int[] arcs, int start, int end, Choice choice, ModeRules rules) {
    this.topology = topology;
    this.arcs = arcs;
    this.start = start;
    this.choice = choice;
    this.rules = rules;
    hops = end - start;
    int narrow = 0;
    for (int hop = 0; hop < hops; hop++) {
      narrow += isNarrow(hop) ? 1 : 0;
    }
    cost = narrow * choice.slots() + (hops - narrow) * rules.wideSlots();
  }

  public Footprint footprint() {
    Footprint known = footprint;
    if (known == null) {
      boolean flexSource = topology.isFlex(topology.tail(arcs[start]));
      boolean anyFixed = !flexSource;
      int[] spectra = new int[hops];
      int[] held = new int[hops];
      for (int hop = 0; hop < hops; hop++) {
        int arc = arcs[start + hop];
        spectra[hop] = topology.spectrumOfArc(arc);
        held[hop] = rules.heldSlots(topology, arc, flexSource, choice.slots());
        anyFixed |= !topology.isFlex(topology.head(arc));
      }
      known = new Footprint(spectra, held, anyFixed);
      footprint = known;
    }
    return known;
  }

  OptionalDouble marginDb() {
    OptionalDouble known = marginDb;
    if (known == null) {
      Quality quality = quality();
      known = quality == null ? OptionalDouble.empty() : OptionalDouble.of(quality.marginDb());
      marginDb = known;
    }
    return known;
  }

  public int hops() {
    return hops;
  }

  public String format() {
    return choice.format();
  }

  public String source() {
    return nodeBefore(0);
  }

  public int width(int hop) {
    return isNarrow(hop) ? choice.slots() : rules.wideSlots();
  }

  public Segment at(int firstSlot) {
    List<String> nodes = new ArrayList<>(hops() + 1);
    List<LinkWindow> windows = new ArrayList<>(hops());
    List<String> conversions = new ArrayList<>(0);
    boolean superchannel = rules.wideSlots() > SlotRange.SLOTS_PER_CHANNEL && !choice.isFixedGrid();
    long length = 0;
    for (int hop = 0; hop < hops(); hop++) {
      int arc = arcs[start + hop];
      nodes.add(nodeBefore(hop));
      windows.add(
          new LinkWindow(
              topology.linkOfArc(arc).id(),
              nodeBefore(hop),
              new SlotRange(firstSlot, width(hop)),
              footprint().width(hop),
              isNarrow(hop)));
      if (superchannel && hop > 0 && isNarrow(hop) != isNarrow(hop - 1)) {
        conversions.add(nodeBefore(hop));
      }
      length += topology.length(arc);
    }
    nodes.add(topology.node(topology.head(arcs[start + hops() - 1])).id());
    return new Segment(
        nodes, Topology.kmOf(length), format(), choice.reachKm(), windows, conversions, quality());
  }

  public List<CarrierPlan> carriers() {
    List<CarrierPlan> known = carriers;
    if (known == null) {
      known = CarrierPlan.of(at(0), choice, topology);
      carriers = known;
    }
    return known;
  }

  public @Nullable Quality quality() {
    return choice.quality(topology, arcs, start, start + hops());
  }

  private String nodeBefore(int hop) {
    return topology.node(topology.tail(arcs[start + hop])).id();
  }

  private boolean isNarrow(int hop) {
    return ModeRules.isNarrow(
        topology, arcs[start + hop], topology.isFlex(topology.tail(arcs[start])));
  }
}
