package org.mixgrid.pce.policy;

import org.mixgrid.api.policy.Route;
import org.mixgrid.api.policy.RoutingPolicy;
import org.mixgrid.api.policy.SpectrumView;

/** {@code ksp}: the earliest feasible candidate. */
class KShortestPaths implements RoutingPolicy {
  @Override
  public String name() {
    return "ksp";
  }

  @Override
  public double rank(Route route, SpectrumView spectrum) {
    return route.index();
  }

  @Override
  public boolean readsSpectrum() {
    return false;
  }

  @Override
  public String describe(double rank) {
    return "candidate " + ((long) rank + 1);
  }
}
