package org.mixgrid.pce.mode;

import org.jspecify.annotations.Nullable;
import org.mixgrid.topology.Topology;
import org.mixgrid.topology.physical.Transmission;

/** What the mode rules need to know of a run of a path's links. It grows one link at a time. */
public final class Run {
  final boolean flexSource;
  boolean anyFlex;
  boolean anyFixed;
  boolean anyNarrow;
  long length;

  private final Topology topology;
  private final int[] arcs;
  private int end;

  // Brought up to date only when a mode asks, so that a table of km costs nothing for it.
  private @Nullable Transmission transmission;
  private int transmitted;

  /** With no link yet. */
  public Run(Topology topology, int[] arcs, int start) {
    this.topology = topology;
    this.arcs = arcs;
    end = start;
    transmitted = start;
    flexSource = topology.isFlex(topology.tail(arcs[start]));
    anyFlex = flexSource;
    anyFixed = !flexSource;
  }

  /** The links {@code arcs[start]} up to, but not including, {@code arcs[end]}. */
  public static Run over(Topology topology, int[] arcs, int start, int end) {
    Run run = new Run(topology, arcs, start);
    while (run.end < end) {
      run.extend();
    }
    return run;
  }

  public void extend() {
    int arc = arcs[end++];
    boolean flexHead = topology.isFlex(topology.head(arc));
    anyFlex |= flexHead;
    anyFixed |= !flexHead;
    anyNarrow |= ModeRules.isNarrow(topology, arc, flexSource);
    length += topology.length(arc);
  }

  Transmission transmission() {
    if (transmission == null) {
      transmission = topology.physical().start();
    }
    while (transmitted < end) {
      transmission.extend(arcs[transmitted++]);
    }
    return transmission;
  }
}
