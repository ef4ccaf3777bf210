package org.mixgrid.pce.path;

import org.mixgrid.pce.policy.PathOrder;
import org.mixgrid.topology.Topology;

/**
 * A path order as one additive weight: the first measure in the high bits, the tie-breaker in the
 * low ones. The limits on nodes and link lengths keep the two apart.
 */
final class Metric {
  static final long UNREACHABLE = Long.MAX_VALUE;

  private static final int HOP_BITS = 14;
  private static final int LENGTH_BITS = 47;

  private Metric() {}

  /** The weight of each link. All are positive, so a lightest walk has no loop. */
  static long[] weights(Topology topology, PathOrder order) {
    long[] weights = new long[topology.linkCount()];
    for (int link = 0; link < weights.length; link++) {
      long length = topology.length(2 * link);
      weights[link] = order == PathOrder.HOPS ? 1L << LENGTH_BITS | length : length << HOP_BITS | 1;
    }
    return weights;
  }

  static int hops(long weight, PathOrder order) {
    return (int) (order == PathOrder.HOPS ? weight >> LENGTH_BITS : weight & ((1 << HOP_BITS) - 1));
  }
}
