package org.mixgrid.study.design.search;

import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.intent.Segment;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.pce.candidate.Candidate;
import org.mixgrid.resource.SpectrumMap;
import org.mixgrid.resource.Units;
import org.mixgrid.topology.Topology;

/** A usable route of one rate, with what the search has found out about it. */
final class Way {
  /** Fewest regenerators, then fewest slots, then shortest. */
  static final Comparator<Way> BEST_FIRST =
      Comparator.comparingInt(Way::regenerators)
          .thenComparingInt(way -> way.heldSlots)
          .thenComparingDouble(way -> way.candidate.km());

  /**
   * The first segment's mode, as far as a search for similar routes needs it.
   *
   * @param reach about how long a route it would serve
   */
  record Shape(int slots, long reach) {}

  final Candidate candidate;
  final int[] arcs;
  final int heldSlots;
  private @Nullable Lightpath atSlotZero;
  private @Nullable Shape shape;
  private final @Nullable BitSet[] risks = new BitSet[Protection.values().length];
  private long @Nullable [][] tunable;

  Way(Candidate candidate, int[] arcs) {
    this.candidate = candidate;
    this.arcs = arcs;
    heldSlots = candidate.heldSlots();
  }

  int regenerators() {
    return candidate.segmentCount() - 1;
  }

  Lightpath atSlotZero() {
    if (atSlotZero == null) {
      atSlotZero = candidate.at(new int[candidate.segmentCount()]);
    }
    return atSlotZero;
  }

  Shape shape() {
    if (shape == null) {
      Segment segment = candidate.at(new int[candidate.segmentCount()]).segments().get(0);
      LinkWindow window =
          segment.links().stream()
              .filter(LinkWindow::narrow)
              .findFirst()
              .orElse(segment.links().get(0));
      // Noise grows about as the length does.
      double byNoise =
          segment.quality() == null
              ? segment.reachKm()
              : segment.km() * Math.pow(10, segment.quality().marginDb() / 10);
      shape =
          new Shape(
              window.window().slots(),
              Topology.lengthOf(Math.max(segment.km(), Math.min(segment.reachKm(), byNoise))));
    }
    return shape;
  }

  /** The links that a backup of it must keep off. */
  BitSet risks(Protection protection, Topology topology) {
    BitSet links = risks[protection.ordinal()];
    if (links == null) {
      links = new BitSet();
      for (int hop = 0; hop < arcs.length; hop++) {
        links.set(arcs[hop] >> 1);
        for (String group : topology.linkOfArc(arcs[hop]).srlgs()) {
          topology.linksOfSrlg(group).forEach(links::set);
        }
        if (protection == Protection.NODE && hop > 0) {
          for (int arc : topology.arcsFrom(topology.tail(arcs[hop]))) {
            links.set(arc >> 1);
          }
        }
      }
      risks[protection.ordinal()] = links;
    }
    return links;
  }

  boolean keepsOff(BitSet links) {
    for (int arc : arcs) {
      if (links.get(arc >> 1)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether a segment's carriers could be served at a first slot, if no other of the design took a
   * unit.
   */
  boolean isTunable(int segment, int firstSlot, SpectrumMap live, Units units) {
    if (tunable == null) {
      tunable =
          IntStream.range(0, candidate.segmentCount())
              .mapToObj(each -> candidate.allowedSlots(each, live, units))
              .toArray(long[][]::new);
    }
    long[] allowed = tunable[segment];
    return firstSlot >> 6 < allowed.length && (allowed[firstSlot >> 6] >>> firstSlot & 1) != 0;
  }
}
