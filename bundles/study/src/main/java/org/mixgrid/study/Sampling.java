package org.mixgrid.study;

import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.emulator.Simulation;
import org.mixgrid.emulator.traffic.RunLength;
import org.mixgrid.emulator.traffic.Traffic;
import org.mixgrid.formats.Numbers;
import org.mixgrid.pce.candidate.CandidateTable;

/**
 * How much to simulate for one figure.
 *
 * @param requests counted requests in each run
 * @param warmup scales with the Erlangs if absent
 * @param precision if present, runs are added until the BBR's interval is at most this share of it
 */
public record Sampling(
    long requests,
    @Nullable Long warmup,
    int runs,
    long seed,
    @Nullable Double precision,
    int maxRuns) {
  public static final int DEFAULT_RUNS = 10;
  public static final int DEFAULT_MAX_RUNS = 1000;
  private static final int MAX_RUNS = 10_000;

  public Sampling {
    if (runs < 1 || runs > MAX_RUNS) {
      throw new InvalidInputException("runs must be from 1 to " + MAX_RUNS + ", not " + runs);
    }
    if (maxRuns < runs || maxRuns > MAX_RUNS) {
      throw new InvalidInputException(
          "max-runs must be from the " + runs + " of --runs to " + MAX_RUNS + ", not " + maxRuns);
    }
    if (precision != null && !(precision > 0 && precision < 1)) {
      throw new InvalidInputException(
          "precision must be between 0 and 1, as in 0.02 for 2% of the BBR, not "
              + Numbers.plain(precision));
    }
  }

  /** With just that many runs. */
  public Sampling(long requests, @Nullable Long warmup, int runs, long seed) {
    this(requests, warmup, runs, seed, null, runs);
  }

  public Simulation of(CandidateTable table, Traffic traffic) {
    return new Simulation(table, traffic, RunLength.of(traffic, warmup, requests), seed);
  }

  /** Whether a BBR is known as well as was asked. */
  public boolean isPrecise(double bbr, @Nullable Double ci95) {
    return precision == null || (ci95 != null && ci95 <= precision * bbr);
  }
}
