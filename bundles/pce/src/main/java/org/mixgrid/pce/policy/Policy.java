package org.mixgrid.pce.policy;

import org.mixgrid.api.policy.RoutingPolicy;
import org.mixgrid.api.policy.SpectrumPolicy;

/** A routing and a spectrum policy, under the name that the user gave. */
public record Policy(String name, RoutingPolicy routing, SpectrumPolicy spectrum) {
  /** It picks path and slot together, so its routing only sorts the candidates by cost. */
  public static final String PACK = "pack";

  public boolean packs() {
    return name.equals(PACK);
  }
}
