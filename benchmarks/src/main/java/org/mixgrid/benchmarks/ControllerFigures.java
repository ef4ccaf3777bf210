package org.mixgrid.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.mixgrid.harness.RunningController;

/** How fast the controller starts and emulates. */
final class ControllerFigures {
  private static final int STARTS = 3;

  private ControllerFigures() {}

  static void measure(Bench bench) {
    List<Double> starts = new ArrayList<>();
    List<Double> rates = new ArrayList<>();
    for (int start = 0; start < STARTS; start++) {
      try (RunningController controller =
          new RunningController(bench.inHeap("512m"), bench.scratch().resolve("start-" + start))) {
        starts.add(Bench.seconds(controller::awaitReady));
        rates.add(
            controller
                .admin()
                .emulate("{'load': 0.5, 'requests': 500000}")
                .at("/result/requestsPerSecond")
                .asDouble());
      }
    }
    bench.report("ready, from an empty data folder, 512 MB heap", "%.1f s", Bench.median(starts));
    bench.report("emulation flat out, in that controller", "%,.0f requests/s", Bench.median(rates));
  }
}
