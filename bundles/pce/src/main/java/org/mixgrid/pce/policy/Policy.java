package org.mixgrid.pce.policy;

import org.jspecify.annotations.Nullable;
import org.mixgrid.api.policy.AllocationPolicy;
import org.mixgrid.api.policy.RoutingPolicy;
import org.mixgrid.api.policy.SpectrumPolicy;

/**
 * A policy under the name that the user gave: a routing and a spectrum policy, or one that chooses
 * both together.
 *
 * @param joint if present, the routing only sorts the candidates that it sees
 */
public record Policy(
    String name, RoutingPolicy routing, SpectrumPolicy spectrum, @Nullable AllocationPolicy joint) {
  public Policy(String name, RoutingPolicy routing, SpectrumPolicy spectrum) {
    this(name, routing, spectrum, null);
  }

  /** The same candidates, taken by the lowest slots: what a joint policy could have had. */
  public Policy withoutJoint() {
    return new Policy(name, routing, spectrum);
  }
}
