package org.mixgrid.emulator.traffic;

import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;

/** How many requests a run has. */
public record RunLength(long warmup, long counted) {
  private static final long MAX = 1_000_000_000_000L;

  public RunLength {
    if (counted < 1 || counted > MAX) {
      throw new InvalidInputException("requests must be from 1 to " + MAX + ", not " + counted);
    }
    if (warmup < 0 || warmup > MAX) {
      throw new InvalidInputException("warmup must be from 0 to " + MAX + ", not " + warmup);
    }
  }

  /** With the traffic's own warm-up if none is given. */
  public static RunLength of(Traffic traffic, @Nullable Long warmup, long counted) {
    return new RunLength(warmup != null ? warmup : traffic.defaultWarmup(counted), counted);
  }

  public long total() {
    return warmup + counted;
  }
}
