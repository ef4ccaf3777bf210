package org.mixgrid.pce.policy;

import org.mixgrid.api.policy.Route;
import org.mixgrid.api.policy.RoutingPolicy;
import org.mixgrid.api.policy.SpectrumView;

/** {@code sedra}: the path that takes the least spectrum (Ahmed et al., JOCN 2020). */
final class Sedra implements RoutingPolicy {
  @Override
  public String name() {
    return "sedra";
  }

  @Override
  public double rank(Route route, SpectrumView spectrum) {
    return route.cost();
  }

  @Override
  public boolean readsSpectrum() {
    return false;
  }

  @Override
  public String describe(double rank) {
    return "cost " + (long) rank + " slots";
  }
}
