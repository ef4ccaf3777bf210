package org.mixgrid.study.paper;

import java.util.List;
import java.util.function.BiConsumer;
import org.mixgrid.formats.Numbers;
import org.mixgrid.study.Sampling;
import org.mixgrid.study.Simulator;
import org.mixgrid.study.report.Report;

/** Re-runs the paper's Figs. 5 to 11, and adds the experiments that explain them. */
public final class Reproduction {
  /** About how many simulations there are, for the progress bar. */
  private static final double POINTS = 155;

  private Reproduction() {}

  /** Tells {@code progress} the share that is done. */
  public static Report run(
      Simulator simulator, Sampling sampling, BiConsumer<Double, String> progress) {
    Experiments experiments =
        new Experiments(simulator, sampling, done -> progress.accept(done / POINTS, ""));
    RoutingFigures routing = new RoutingFigures(experiments);
    ModulationFigures modulation = new ModulationFigures(experiments);
    String introduction =
        ("T. Ahmed et al., \"Dynamic routing, spectrum, and modulation-format allocation in mixed-grid optical networks\", JOCN 2020. "
                + "Unless a section says otherwise: NSFNET, profile 1, k = 10, base modulation, reach ignored. Each point is %s runs of %s requests, and error bars are 95%% confidence intervals. "
                + "One BBR counts as below another if their intervals do not meet. A figure of the paper's holds if ours is within a fifth of it, since its link lengths are not published.")
            .formatted(sampling.runs(), Numbers.grouped(sampling.requests()));
    return new Report(
        "The paper's figures, reproduced",
        introduction,
        List.of(
            routing.blocking(),
            SpectrumFigure.of(experiments),
            routing.hops(),
            routing.blockingByRate(),
            modulation.onNsfnet(),
            modulation.byFlexNodes(),
            modulation.onUsnet(),
            modulation.causes(),
            modulation.fairComparison()));
  }
}
