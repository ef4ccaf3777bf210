package org.mixgrid.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.mixgrid.harness.Installation;
import org.mixgrid.harness.RestClient;
import org.mixgrid.harness.RunningCommand;
import org.mixgrid.harness.RunningController;

/** How fast the controller starts and emulates. */
final class ControllerFigures {
  private static final int STARTS = 3;

  private ControllerFigures() {}

  static void measure(Bench bench) throws IOException {
    Installation mixgrid =
        bench
            .inHeap("512m")
            .with(
                "CACHE_DIRECTORY",
                Files.createDirectories(bench.scratch().resolve("cache")).toString());
    try (RunningController first =
        new RunningController(mixgrid, bench.scratch().resolve("first"))) {
      bench.report(
          "ready the first time, with no class archive",
          "%.1f s",
          Bench.seconds(first::awaitReady));
      first.stop();
    }
    List<Double> starts = new ArrayList<>();
    List<Double> rates = new ArrayList<>();
    for (int start = 0; start < STARTS; start++) {
      try (RunningController controller =
          new RunningController(mixgrid, bench.scratch().resolve("start-" + start))) {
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

  /** A line of six nodes, each of which takes 200 ms over a change. */
  static void netconf(Bench bench) throws IOException {
    Files.writeString(
        bench.scratch().resolve("line.csv"),
        "from,to,km\nA,B,50\nB,C,50\nC,D,50\nD,E,50\nE,F,50\n");
    Path data = bench.scratch().resolve("netconf");
    try (RunningCommand roadms =
            RunningCommand.roadms(
                bench.mixgrid(),
                data,
                RunningCommand.freePorts(6),
                "line.csv",
                "--delay-ms",
                "200");
        RunningController controller =
            new RunningController(
                    bench.mixgrid(), data, "--network", data.resolve("network.json").toString())
                .awaitReady()) {
      RestClient admin = controller.admin();
      List<Double> seconds =
          Stream.generate(
                  () ->
                      Bench.seconds(
                          () ->
                              admin
                                  .post(
                                      "/intents",
                                      "{'source': 'A', 'destination': 'F', 'gbps': 100}")
                                  .expect(201)))
              .limit(21)
              .toList();
      bench.report(
          "a six-node lightpath, 200 ms a device", "%.0f ms", 1000 * Bench.median(seconds));
    }
  }
}
