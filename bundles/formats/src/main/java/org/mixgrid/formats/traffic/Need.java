package org.mixgrid.formats.traffic;

import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Alien;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.intent.Via;

/**
 * One demand of a planner's list, with node numbers.
 *
 * @param place where its file has it
 * @param count how many times it is needed
 */
public record Need(
    String place,
    @Nullable String id,
    int source,
    int destination,
    double gbps,
    int count,
    Protection protection,
    @Nullable Alien alien,
    Via via) {
  /** One of a rate, on any route. */
  public Need(
      String place,
      @Nullable String id,
      int source,
      int destination,
      double gbps,
      int count,
      Protection protection) {
    this(place, id, source, destination, gbps, count, protection, null, Via.ANYWHERE);
  }
}
