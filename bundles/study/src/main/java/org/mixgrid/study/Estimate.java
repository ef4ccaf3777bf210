package org.mixgrid.study;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;

/**
 * The mean of some runs' figures, with half the width of Student's 95% interval; one run has none.
 */
public record Estimate(double mean, @Nullable Double ci95) {
  static <T> Estimate of(List<T> runs, ToDoubleFunction<T> figure) {
    SummaryStatistics values = new SummaryStatistics();
    runs.forEach(run -> values.addValue(figure.applyAsDouble(run)));
    return new Estimate(
        values.getMean(),
        runs.size() < 2
            ? null
            : (Double)
                (new TDistribution(runs.size() - 1.0).inverseCumulativeProbability(0.975)
                    * values.getStandardDeviation()
                    / Math.sqrt(runs.size())));
  }
}
