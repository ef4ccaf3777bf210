package org.mixgrid.pce.candidate;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.resource.Units;

/**
 * A candidate at its first slots, one for each segment.
 *
 * @param units one for each carrier; none where no node has an inventory
 */
public record Placement(Candidate candidate, int[] firstSlots, int[] units) {
  static final int[] NO_UNITS = {};

  public Placement {
    firstSlots = Arrays.copyOf(firstSlots, candidate.segmentCount());
  }

  /** With the units that it would get now, or null if they are not there. */
  public static @Nullable Placement of(Candidate candidate, int[] firstSlots, PolicyState state) {
    if (state.units() == null) {
      return new Placement(candidate, firstSlots, NO_UNITS);
    }
    try (Serving serving = new Serving(state.units())) {
      for (int segment = 0; segment < candidate.segmentCount(); segment++) {
        if (!serving.add(candidate.segments[segment], firstSlots[segment])) {
          return null;
        }
      }
      return new Placement(candidate, firstSlots, serving.units());
    }
  }

  public Lightpath lightpath() {
    return candidate.at(firstSlots, units);
  }

  public void take(PolicyState state) {
    for (int segment = 0; segment < firstSlots.length; segment++) {
      state.map().take(candidate.footprint(segment), firstSlots[segment]);
    }
    setTaken(state.units(), true);
  }

  public void release(PolicyState state) {
    for (int segment = 0; segment < firstSlots.length; segment++) {
      state.map().release(candidate.footprint(segment), firstSlots[segment]);
    }
    setTaken(state.units(), false);
  }

  private void setTaken(@Nullable Units all, boolean isTaken) {
    for (int index = 0; all != null && index < units.length; index++) {
      all.setTaken(units[index], isTaken);
    }
  }
}
