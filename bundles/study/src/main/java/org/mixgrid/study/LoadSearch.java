package org.mixgrid.study;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.traffic.TrafficResult;
import org.mixgrid.emulator.traffic.Traffic;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.text.ResultText;
import org.mixgrid.pce.candidate.CandidateTable;

/**
 * Finds the traffic that a network carries at a given BBR. Every trial has the same random numbers.
 */
public final class LoadSearch {
  /** The search ends when the bracket is this narrow, as a ratio. */
  private static final double PRECISION = 1.002;

  private static final double LEAST_ERLANGS = 0.01;
  private static final double MOST_ERLANGS = 1e6;
  private static final int USUAL_TRIALS = 8;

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
    return sample(firstGuess, target).result();
  }

  /** As {@link #find}, with its runs. */
  public Sample sample(Traffic firstGuess, double target) {
    if (!(target > 0 && target < 1)) {
      throw new InvalidInputException(
          "the target BBR must be between 0 and 1, as in 0.01 for 1%, not "
              + Numbers.plain(target));
    }
    Sample below = null;
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double bbrAtHigh = 1;
    double erlangs = firstGuess.erlangs();
    while (below == null || high / low > PRECISION) {
      int done = trials++;
      Sample sample =
          simulator
              .sample(
                  List.of(sampling.of(table, firstGuess.at(erlangs))),
                  sampling,
                  share -> progress.accept(Math.min(1, (done + share) / USUAL_TRIALS)))
              .get(0);
      TrafficResult result = sample.result();
      if (result.bbr() <= target) {
        below = sample;
        low = erlangs;
      } else {
        high = erlangs;
        bbrAtHigh = result.bbr();
      }
      erlangs =
          below == null
              ? high / 2
              : Double.isInfinite(high)
                  ? 2 * low
                  : between(low, high, shareOfTheWay(below.result().bbr(), bbrAtHigh, target));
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

  /** The root of the BBR is close to linear in the logarithm of the traffic. */
  private static double shareOfTheWay(double bbrAtLow, double bbrAtHigh, double target) {
    return (Math.sqrt(target) - Math.sqrt(bbrAtLow)) / (Math.sqrt(bbrAtHigh) - Math.sqrt(bbrAtLow));
  }

  /** Never close to an end, so that noise cannot keep the bracket from closing. */
  private static double between(double low, double high, double share) {
    double width = StrictMath.log(high / low);
    double margin = Math.min(0.5, Math.max(0.1, 0.95 * StrictMath.log(PRECISION) / width));
    return low * StrictMath.exp(width * Math.max(margin, Math.min(1 - margin, share)));
  }
}
