package org.mixgrid.study;

import java.util.List;
import java.util.stream.IntStream;
import org.mixgrid.api.traffic.TrafficResult;
import org.mixgrid.emulator.Tally;

/** What a simulation gave, with each of its runs. */
public record Sample(TrafficResult result, List<Tally> runs) {
  /**
   * How much more this blocks than another that has met the same requests, over the runs that both
   * have had.
   */
  public Estimate bbrAbove(Sample other) {
    return Estimate.of(
        IntStream.range(0, commonRuns(other)).boxed().toList(),
        run -> runs.get(run).bbr() - other.runs.get(run).bbr());
  }

  public int commonRuns(Sample other) {
    return Math.min(runs.size(), other.runs.size());
  }
}
