package org.mixgrid.cli.flags;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.traffic.Intensity;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.traffic.Loads;
import picocli.CommandLine.Option;

/** The options that say how much traffic is offered. */
public final class AmountFlags {
  private static final double DEFAULT_LOAD = 0.5;

  @Option(
      names = "--load",
      split = ",",
      paramLabel = "LOAD",
      description = "Offered load; 0.5 (the default) is half of the capacity.")
  public List<Double> loads = new ArrayList<>();

  @Option(
      names = "--erlangs",
      split = ",",
      paramLabel = "E",
      description = "Offered traffic in Erlangs, in place of --load.")
  public List<Double> erlangs = new ArrayList<>();

  @Option(
      names = "--target-bbr",
      split = ",",
      paramLabel = "BBR",
      description = "Find the load that gives this BBR, such as 0.01.")
  public List<Double> targets = new ArrayList<>();

  public int count() {
    return Math.max(intensities().size(), targets.size());
  }

  /** With targets, the one from which to search. */
  public List<Intensity> intensities() {
    if (Stream.of(loads, erlangs, targets).filter(list -> !list.isEmpty()).count() > 1) {
      throw new InvalidInputException("give only one of --load, --erlangs and --target-bbr");
    }
    if (!erlangs.isEmpty()) {
      return erlangs.stream().map(Intensity::erlangs).toList();
    }
    return loads.isEmpty()
        ? List.of(Intensity.load(DEFAULT_LOAD))
        : loads.stream().map(Intensity::load).toList();
  }

  public void check(Notices notices) {
    loads.forEach(load -> Loads.check(load, notices));
  }
}
