package org.mixgrid.study;

import java.util.function.DoubleConsumer;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.traffic.TrafficResult;
import org.mixgrid.emulator.Traffic;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.text.ResultText;
import org.mixgrid.pce.CandidateTable;

/**
 * Finds the traffic that a network carries at a given BBR. Every trial has the same random numbers.
 */
public final class LoadSearch {
  /** The search ends when the bracket is this narrow, as a ratio. */
  private static final double PRECISION = 1.002;

  private static final double LEAST_ERLANGS = 0.01;
  private static final double MOST_ERLANGS = 1e6;
  private static final int USUAL_TRIALS = 12;

  private final Simulator simulator;
  private final CandidateTable table;
  private final Sampling sampling;
  private final DoubleConsumer progress;
  private int trials;

  public LoadSearch(
      Simulator simulator, CandidateTable table, Sampling sampling, DoubleConsumer progress) {
    this.simulator = simulator;
    this.table = table;
    this.sampling = sampling;
    this.progress = progress;
  }

  /** The result at the highest traffic found whose BBR is at most {@code target}. */
  public TrafficResult find(Traffic firstGuess, double target) {
    if (!(target > 0 && target < 1)) {
      throw new InvalidInputException(
          "the target BBR must be between 0 and 1, as in 0.01 for 1%, not "
              + Numbers.plain(target));
    }
    TrafficResult below = null;
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double erlangs = firstGuess.erlangs();
    while (below == null || high / low > PRECISION) {
      int done = trials++;
      TrafficResult result =
          simulator.simulate(
              table,
              firstGuess.at(erlangs),
              sampling,
              share -> progress.accept(Math.min(1, (done + share) / USUAL_TRIALS)));
      if (result.bbr() <= target) {
        below = result;
        low = erlangs;
      } else {
        high = erlangs;
      }
      erlangs = low == 0 ? high / 2 : Double.isInfinite(high) ? 2 * low : Math.sqrt(low * high);
      if (erlangs < LEAST_ERLANGS) {
        throw new InvalidInputException(
            "no load gives a BBR of %s: it is %s in an almost empty network (%s)"
                .formatted(
                    Numbers.plain(target),
                    Numbers.fixed(result.bbr(), 4),
                    ResultText.reasons(result)));
      }
      if (erlangs > MOST_ERLANGS) {
        throw new InvalidInputException(
            "the BBR stays below "
                + Numbers.plain(target)
                + " up to a million Erlangs; runs need more requests and warm-up to fill this network");
      }
    }
    return below;
  }
}
