package org.mixgrid.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.traffic.EmulationRequest;
import org.mixgrid.study.Sampling;
import org.mixgrid.study.Simulator;
import picocli.CommandLine.Option;

/** The options of every command that does independent runs. */
final class RunFlags {
  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Independent runs for each figure (default: 10).")
  int runs = Sampling.DEFAULT_RUNS;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same results (default: 1).")
  long seed = EmulationRequest.DEFAULT_SEED;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Runs at a time (default: all cores).")
  int threads = Runtime.getRuntime().availableProcessors();

  Simulator simulator(@Nullable Cluster cluster, List<Path> plugIns) {
    return cluster == null ? new Simulator(threads) : new Simulator(cluster.open(plugIns));
  }
}
