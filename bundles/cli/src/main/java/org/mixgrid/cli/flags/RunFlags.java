package org.mixgrid.cli.flags;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.traffic.EmulationRequest;
import org.mixgrid.cli.context.Cluster;
import org.mixgrid.study.Sampling;
import org.mixgrid.study.Simulator;
import picocli.CommandLine.Option;

/** The options of every command that does independent runs. */
public final class RunFlags {
  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Independent runs for each figure (default: 10).")
  public int runs = Sampling.DEFAULT_RUNS;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same results (default: 1).")
  public long seed = EmulationRequest.DEFAULT_SEED;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Runs at a time (default: all cores).")
  int threads = Runtime.getRuntime().availableProcessors();

  public Simulator simulator(@Nullable Cluster cluster, List<Path> plugIns) {
    return cluster == null ? new Simulator(threads) : new Simulator(cluster.open(plugIns));
  }
}
