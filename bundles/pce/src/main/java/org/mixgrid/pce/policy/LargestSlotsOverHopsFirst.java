package org.mixgrid.pce.policy;

import java.util.Locale;
import org.mixgrid.api.policy.Route;
import org.mixgrid.api.policy.RoutingPolicy;
import org.mixgrid.api.policy.SpectrumView;

/** {@code lsohf}: the path with the most free slots per hop. */
final class LargestSlotsOverHopsFirst implements RoutingPolicy {
  @Override
  public String name() {
    return "lsohf";
  }

  @Override
  public double rank(Route route, SpectrumView spectrum) {
    return -(double) MostSlotsFirst.freeSlots(route, spectrum) / route.hops();
  }

  @Override
  public String describe(double rank) {
    return String.format(Locale.ROOT, "%.1f free slots per hop", -rank);
  }
}
