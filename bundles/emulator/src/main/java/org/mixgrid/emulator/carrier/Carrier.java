package org.mixgrid.emulator.carrier;

import java.util.Map;
import org.mixgrid.api.intent.BlockReason;

/** What carries the traffic: the bare engine, or a controller with its devices. */
public interface Carrier {
  /**
   * Sets up a lightpath under a handle that is not in use. Returns its hops, or 0 if it is blocked.
   */
  int offer(Requests block, int request, int handle);

  /** Why the request that was just offered is blocked. */
  BlockReason whyBlocked(Requests block, int request);

  /** Returns the number of slots that the lightpath held. */
  int release(int handle);

  /** How many lightpaths have been moved so far. */
  long moves();

  long heldSlots();

  long unreservedSlots();

  /** See {@link Peaks}. None if it does not count them. */
  default Map<String, Integer> peakUse() {
    return Map.of();
  }

  default void forgetPeakUse() {}
}
