package org.mixgrid.cli.flags;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Network;
import org.mixgrid.emulator.traffic.Matrix;
import org.mixgrid.emulator.traffic.TrafficShape;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.traffic.Flow;
import org.mixgrid.formats.traffic.Matrices;
import org.mixgrid.formats.traffic.Profiles;
import org.mixgrid.study.Sampling;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that shape random traffic, and say how much of it to simulate. */
public final class TrafficFlags {
  @Option(
      names = "--profile",
      paramLabel = "1|2|3|FILE",
      description = "The mix of rates (default: 1). A file has the columns gbps, share.")
  String profile = "1";

  @Option(
      names = "--matrix",
      paramLabel = "FILE",
      description =
          "Traffic between pairs (default: uniform). A table (source, destination, weight) or an SNDlib file.")
  @Nullable Path matrixFile;

  @Option(
      names = "--truncate-holding",
      description = "Draw a holding time again if it is twice the mean or more.")
  boolean truncateHolding;

  @Option(
      names = "--requests",
      paramLabel = "N",
      description = "Counted requests in each run (default: 100000, and 500000 for a plan).")
  @Nullable Long requests;

  @Option(
      names = "--warmup",
      paramLabel = "N",
      description =
          "Requests before those (default: 4 times as many, within 20 to 800 for each Erlang).")
  @Nullable Long warmup;

  @Mixin public RunFlags runFlags;

  public TrafficShape shape(Network network, Notices notices) {
    Matrix matrix = null;
    if (matrixFile != null) {
      List<Flow> demands = Matrices.read(Input.file(matrixFile), network, notices);
      matrix =
          new Matrix(
              demands.stream().mapToInt(Flow::source).toArray(),
              demands.stream().mapToInt(Flow::destination).toArray(),
              demands.stream().mapToDouble(Flow::weight).toArray());
    }
    return new TrafficShape(Profiles.load(profile, Path.of(""), notices), matrix, truncateHolding);
  }

  public Sampling sampling(long defaultRequests) {
    return new Sampling(
        requireNonNullElse(requests, defaultRequests), warmup, runFlags.runs, runFlags.seed);
  }
}
