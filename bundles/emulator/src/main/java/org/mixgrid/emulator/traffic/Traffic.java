package org.mixgrid.emulator.traffic;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.traffic.Intensity;
import org.mixgrid.pce.path.PathFinder;
import org.mixgrid.pce.policy.PathOrder;
import org.mixgrid.topology.Topology;

/**
 * Poisson traffic on one network.
 *
 * @param load {@code erlangs} as a share of capacity; absent if no two nodes are connected
 */
public record Traffic(double erlangs, @Nullable Double load, TrafficShape shape) {
  public static final double MEAN_HOLDING_SECONDS = 15;

  private static final double MAX_ERLANGS = 1e7;
  private static final double MIN_ERLANGS = 1e-3;
  private static final double SLOT_GHZ = 12.5;
  private static final double FLEX_BITS_PER_HERTZ = 2.6;
  private static final double FIXED_BITS_PER_HERTZ = 2;

  /**
   * Checks the traffic against a network and a catalogue, and converts between load and Erlangs.
   */
  public static Traffic of(
      Topology topology, Catalogue catalogue, Intensity intensity, TrafficShape shape) {
    if (topology.nodeCount() < 2) {
      throw new InvalidInputException("traffic needs a network of at least two nodes");
    }
    try {
      Arrays.stream(shape.rates()).forEach(catalogue::rowFor);
    } catch (InvalidInputException e) {
      throw e.at("profile");
    }
    OptionalDouble meanHops =
        new PathFinder(topology.withLinksDown(Set.of()), PathOrder.KM, 1).meanHops();
    if (meanHops.isEmpty()) {
      if (intensity.unit() == Intensity.Unit.LOAD) {
        throw new InvalidInputException(
            "load has no meaning in a network without links; give erlangs");
      }
      return new Traffic(intensity.value(), null, shape);
    }
    double erlangsAtFullLoad =
        capacityGbps(topology) / (shape.profile().meanGbps() * meanHops.getAsDouble());
    return intensity.unit() == Intensity.Unit.LOAD
        ? new Traffic(intensity.value() * erlangsAtFullLoad, intensity.value(), shape)
        : new Traffic(intensity.value(), intensity.value() / erlangsAtFullLoad, shape);
  }

  public Traffic {
    if (!(erlangs >= MIN_ERLANGS && erlangs <= MAX_ERLANGS)) {
      throw new InvalidInputException(
          "the traffic must come to between 0.001 and 10,000,000 Erlangs, not " + erlangs);
    }
  }

  /**
   * The network fills in 5 mean holding times, but the slots that {@code rsaf} remembers settle
   * only in 800. A short run is too rough to show that, so it waits less.
   */
  long defaultWarmup(long counted) {
    return Math.round(
        Math.max(Math.max(1000, 20 * erlangs), Math.min(800 * erlangs, 4.0 * (double) counted)));
  }

  /** The same traffic, with another amount. */
  public Traffic at(double newErlangs) {
    return new Traffic(
        newErlangs, load == null ? null : (Double) (load * newErlangs / erlangs), shape);
  }

  private static double capacityGbps(Topology topology) {
    double capacity = 0;
    for (int link = 0; link < topology.linkCount(); link++) {
      boolean flex =
          topology.isFlex(topology.tail(2 * link)) && topology.isFlex(topology.head(2 * link));
      capacity +=
          topology.spectraOfLink(link).length
              * SLOT_GHZ
              * topology.link(link).slots()
              * (flex ? FLEX_BITS_PER_HERTZ : FIXED_BITS_PER_HERTZ);
    }
    return capacity;
  }
}
