package org.mixgrid.study.design.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Node;
import org.mixgrid.pce.candidate.Allocators;
import org.mixgrid.pce.candidate.Placement;
import org.mixgrid.pce.candidate.PolicyState;
import org.mixgrid.resource.Footprint;
import org.mixgrid.resource.SpectrumMap;
import org.mixgrid.resource.Units;
import org.mixgrid.topology.Topology;

/**
 * Which leg holds what, beside what is live. Every change since the last {@link #keep} can be taken
 * back.
 */
final class Layout {
  private static final float NEVER = Float.POSITIVE_INFINITY;

  private record Note(Leg leg, Way way, @Nullable Placement placement) {}

  final Topology topology;
  final PolicyState state;

  /** The slots of a cell, as a power of two: where all nodes are fixed, a cell is a channel. */
  final int cellShift;

  /** The most slots of any link. */
  final int band;

  private final int cells;
  private final @Nullable Leg[] holders;

  /** For each cell, its holder's weight; and that again only where the holder begins. */
  private final float[] weights;

  private final float[] weightsBegun;
  private final @Nullable Leg[] unitHolders;
  private final List<Note> notes = new ArrayList<>();
  private long servedKbps;
  private long regenerators;

  /** On top of what is live. */
  Layout(Topology topology, SpectrumMap live, Units liveUnits) {
    this.topology = topology;
    state =
        new PolicyState(live.copy(), liveUnits.copy(), new SplittableRandom(0), new Allocators());
    cellShift = topology.network().nodes().stream().anyMatch(Node::isFlex) ? 0 : 2;
    band = topology.network().links().stream().mapToInt(Link::slots).max().orElse(0);
    cells = band >> cellShift;
    holders = new Leg[topology.spectrumCount() * cells];
    weights = new float[holders.length];
    for (int at = 0; at < weights.length; at++) {
      weights[at] = live.isFree(at / cells, (at % cells) << cellShift, 1 << cellShift) ? 0 : NEVER;
    }
    weightsBegun = weights.clone();
    unitHolders = new Leg[topology.inventory().size()];
  }

  /** What it costs to eject all that hold some of a window, which lies within the {@link #band}. */
  float toll(int spectrum, int firstSlot, int slots) {
    int at = spectrum * cells + (firstSlot >> cellShift);
    float toll = weights[at];
    for (int end = at + (slots >> cellShift); ++at < end; ) {
      toll += weightsBegun[at];
    }
    return toll;
  }

  @Nullable Leg holder(int spectrum, int slot) {
    return holders[spectrum * cells + (slot >> cellShift)];
  }

  @Nullable Leg holderOfUnit(int unit) {
    return unitHolders[unit];
  }

  long servedKbps() {
    return servedKbps;
  }

  long regenerators() {
    return regenerators;
  }

  long heldSlots() {
    return state.map().heldSlots();
  }

  /** For a leg that is not placed. */
  void route(Leg leg, Way way) {
    note(leg);
    leg.way = way;
  }

  /** On its way, where all that it needs is free. */
  void put(Leg leg, Placement placement) {
    note(leg);
    leg.placement = placement;
    placement.take(state);
    mark(placement, leg, leg.weight);
    servedKbps += leg.connection.isServed() ? leg.connection.kbps : 0;
    regenerators += leg.way.regenerators();
  }

  /** Does nothing to a leg that is not placed. */
  void lift(Leg leg) {
    Placement placement = leg.placement;
    if (placement != null) {
      note(leg);
      servedKbps -= leg.connection.isServed() ? leg.connection.kbps : 0;
      regenerators -= leg.way.regenerators();
      placement.release(state);
      mark(placement, null, 0);
      leg.placement = null;
    }
  }

  void lift(Connection connection) {
    connection.legs.forEach(this::lift);
  }

  /** Makes the present layout the one to go back to. */
  void keep() {
    notes.forEach(note -> note.leg.isNoted = false);
    notes.clear();
  }

  void goBack() {
    notes.forEach(note -> lift(note.leg));
    for (Note note : notes) {
      note.leg.way = note.way;
      if (note.placement != null) {
        put(note.leg, note.placement);
      }
    }
    keep();
  }

  private void note(Leg leg) {
    if (!leg.isNoted) {
      leg.isNoted = true;
      notes.add(new Note(leg, leg.way, leg.placement));
    }
  }

  private void mark(Placement placement, @Nullable Leg holder, float weight) {
    for (int segment = 0; segment < placement.firstSlots().length; segment++) {
      Footprint footprint = placement.candidate().footprint(segment);
      for (int hop = 0; hop < footprint.hops(); hop++) {
        int first =
            footprint.spectrum(hop) * cells + (placement.firstSlots()[segment] >> cellShift);
        int end = first + (footprint.width(hop) >> cellShift);
        Arrays.fill(holders, first, end, holder);
        Arrays.fill(weights, first, end, weight);
        weightsBegun[first] = weight;
      }
    }
    for (int unit : placement.units()) {
      if (unit >= 0) {
        unitHolders[unit] = holder;
      }
    }
  }
}
