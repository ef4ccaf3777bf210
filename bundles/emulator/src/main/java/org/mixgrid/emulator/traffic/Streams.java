package org.mixgrid.emulator.traffic;

import java.util.SplittableRandom;

/**
 * The random streams of one run. Each is split from the seed, so none is correlated with another,
 * and the traffic is the same whatever the policy draws.
 */
public record Streams(
    SplittableRandom arrivals,
    SplittableRandom holding,
    SplittableRandom pairs,
    SplittableRandom rates,
    SplittableRandom policy) {
  public static Streams of(long seed, int run) {
    SplittableRandom root = new SplittableRandom(seed);
    SplittableRandom own = root.split();
    for (int earlier = 0; earlier < run; earlier++) {
      own = root.split();
    }
    return new Streams(own.split(), own.split(), own.split(), own.split(), own.split());
  }
}
