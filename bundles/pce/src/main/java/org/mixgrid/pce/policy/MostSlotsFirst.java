package org.mixgrid.pce.policy;

import org.mixgrid.api.policy.Route;
import org.mixgrid.api.policy.RoutingPolicy;
import org.mixgrid.api.policy.SpectrumView;

/** {@code msf}: the path with the most free slots, summed over its links. */
final class MostSlotsFirst implements RoutingPolicy {
  @Override
  public String name() {
    return "msf";
  }

  @Override
  public double rank(Route route, SpectrumView spectrum) {
    return -freeSlots(route, spectrum);
  }

  @Override
  public String describe(double rank) {
    return (long) -rank + " free slots";
  }

  static int freeSlots(Route route, SpectrumView spectrum) {
    int sum = 0;
    for (int hop = 0; hop < route.hops(); hop++) {
      sum += spectrum.freeSlots(route, hop);
    }
    return sum;
  }
}
