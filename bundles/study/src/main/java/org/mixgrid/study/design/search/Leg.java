package org.mixgrid.study.design.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mixgrid.pce.candidate.Placement;

/**
 * One lightpath of a connection. It keeps its way while it is not placed, so two legs never share a
 * risk.
 */
final class Leg {
  final Connection connection;
  Way way;
  @Nullable Placement placement;

  /**
   * What it costs to eject, on each link. It grows each time, so that the search does not go round
   * in circles.
   */
  float weight;

  /** Whether the layout knows what to take it back to. */
  boolean isNoted;

  Leg(Connection connection, Way way) {
    this.connection = connection;
    this.way = way;
  }

  @Nullable Leg partner() {
    List<Leg> legs = connection.legs;
    return legs.size() == 1 ? null : legs.get(legs.get(0) == this ? 1 : 0);
  }

  /** The highest slot that it holds, plus one. */
  int top() {
    return placement == null ? 0 : top(placement);
  }

  static int top(Placement placement) {
    int top = 0;
    for (int segment = 0; segment < placement.firstSlots().length; segment++) {
      top =
          Math.max(
              top,
              placement.firstSlots()[segment] + placement.candidate().footprint(segment).widest());
    }
    return top;
  }
}
