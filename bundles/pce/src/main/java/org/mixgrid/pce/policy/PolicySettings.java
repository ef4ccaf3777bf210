package org.mixgrid.pce.policy;

import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.policy.Modulation;

/**
 * How requests are decided.
 *
 * @param policy {@code ROUTING+SPECTRUM}, {@code mdra} or {@code pack}
 * @param k the number of candidate paths
 * @param pathOrder if absent, it follows from the modulation
 * @param moves how many live lightpaths a request may move, if it would be blocked
 */
public record PolicySettings(
    String policy,
    Modulation modulation,
    Reach reach,
    int k,
    @Nullable PathOrder pathOrder,
    int moves) {
  private static final int MAX_K = 1000;
  private static final int MAX_MOVES = 100;
  public static final PolicySettings DEFAULT =
      new PolicySettings("mdra", Modulation.ADAPTIVE, Reach.REGENERATE, 10, null, 0);

  public PolicySettings {
    if (k < 1 || k > MAX_K) {
      throw new InvalidInputException("k must be from 1 to " + MAX_K + ", not " + k);
    }
    if (moves < 0 || moves > MAX_MOVES) {
      throw new InvalidInputException("moves must be from 0 to " + MAX_MOVES + ", not " + moves);
    }
  }

  public PathOrder effectivePathOrder() {
    if (pathOrder != null) {
      return pathOrder;
    }
    return modulation == Modulation.BASE ? PathOrder.HOPS : PathOrder.KM;
  }

  public PolicySettings withPolicy(String newPolicy) {
    return new PolicySettings(newPolicy, modulation, reach, k, pathOrder, moves);
  }

  public PolicySettings withModulation(Modulation newModulation) {
    return new PolicySettings(policy, newModulation, reach, k, pathOrder, moves);
  }

  public PolicySettings withReach(Reach newReach) {
    return new PolicySettings(policy, modulation, newReach, k, pathOrder, moves);
  }

  public PolicySettings withK(int newK) {
    return new PolicySettings(policy, modulation, reach, newK, pathOrder, moves);
  }

  public PolicySettings withPathOrder(@Nullable PathOrder newOrder) {
    return new PolicySettings(policy, modulation, reach, k, newOrder, moves);
  }

  public PolicySettings withMoves(int newMoves) {
    return new PolicySettings(policy, modulation, reach, k, pathOrder, newMoves);
  }
}
