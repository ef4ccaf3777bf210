package org.mixgrid.api.traffic;

import java.util.Locale;
import org.mixgrid.api.InvalidInputException;

/** How much traffic is offered: in Erlangs, or as a share of the network's capacity. */
public record Intensity(Unit unit, double value) {
  /** The two measures of traffic. */
  public enum Unit {
    LOAD,
    ERLANGS
  }

  public Intensity {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InvalidInputException(
          unit.name().toLowerCase(Locale.ROOT) + " must be above 0, not " + value);
    }
  }

  /** A share of capacity: 0.5 is 50%. */
  public static Intensity load(double load) {
    return new Intensity(Unit.LOAD, load);
  }

  public static Intensity erlangs(double erlangs) {
    return new Intensity(Unit.ERLANGS, erlangs);
  }
}
