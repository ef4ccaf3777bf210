package org.mixgrid.api.policy;

import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;

/**
 * How requests are decided.
 *
 * @param policy {@code ROUTING+SPECTRUM}, or {@code mdra}
 * @param k the number of candidate paths
 * @param pathOrder if absent, it follows from the modulation
 */
public record PolicySettings(
    String policy, Modulation modulation, Reach reach, int k, @Nullable PathOrder pathOrder) {
  public static final int MAX_K = 1000;
  public static final PolicySettings DEFAULT =
      new PolicySettings("mdra", Modulation.ADAPTIVE, Reach.REGENERATE, 10, null);

  public PolicySettings {
    if (k < 1 || k > MAX_K) {
      throw new InvalidInputException("k must be from 1 to " + MAX_K + ", not " + k);
    }
  }

  public PathOrder effectivePathOrder() {
    if (pathOrder != null) {
      return pathOrder;
    }
    return modulation == Modulation.BASE ? PathOrder.HOPS : PathOrder.KM;
  }

  public PolicySettings withPolicy(String newPolicy) {
    return new PolicySettings(newPolicy, modulation, reach, k, pathOrder);
  }

  public PolicySettings withModulation(Modulation newModulation) {
    return new PolicySettings(policy, newModulation, reach, k, pathOrder);
  }

  public PolicySettings withReach(Reach newReach) {
    return new PolicySettings(policy, modulation, newReach, k, pathOrder);
  }

  public PolicySettings withK(int newK) {
    return new PolicySettings(policy, modulation, reach, newK, pathOrder);
  }

  public PolicySettings withPathOrder(@Nullable PathOrder newOrder) {
    return new PolicySettings(policy, modulation, reach, k, newOrder);
  }
}
