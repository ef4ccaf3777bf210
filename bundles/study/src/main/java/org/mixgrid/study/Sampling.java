package org.mixgrid.study;

import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.emulator.RunLength;
import org.mixgrid.emulator.Simulation;
import org.mixgrid.emulator.Traffic;
import org.mixgrid.pce.CandidateTable;

/**
 * How much to simulate for one figure.
 *
 * @param requests counted requests in each run
 * @param warmup scales with the Erlangs if absent
 */
public record Sampling(long requests, @Nullable Long warmup, int runs, long seed) {
  public static final int DEFAULT_RUNS = 10;

  private static final int MAX_RUNS = 10_000;

  public Sampling {
    if (runs < 1 || runs > MAX_RUNS) {
      throw new InvalidInputException("runs must be from 1 to " + MAX_RUNS + ", not " + runs);
    }
  }

  public Simulation of(CandidateTable table, Traffic traffic) {
    return new Simulation(table, traffic, RunLength.of(traffic, warmup, requests), seed);
  }
}
