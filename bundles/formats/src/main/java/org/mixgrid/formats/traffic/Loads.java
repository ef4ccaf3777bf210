package org.mixgrid.formats.traffic;

import java.math.BigDecimal;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;

/** Checks an offered load for the usual slip. */
public final class Loads {
  /** Some study overload, but not this much. */
  private static final double LIKELY_A_PERCENTAGE = 2;

  private Loads() {}

  public static void check(double load, Notices notices) {
    if (load >= LIKELY_A_PERCENTAGE && Double.isFinite(load)) {
      notices.warning(
          "--load %1$s is %1$s times the capacity: 0.5 is 50%%. For %1$s%%, give %2$s; for Erlangs, --erlangs"
              .formatted(
                  Numbers.plain(load),
                  BigDecimal.valueOf(load).movePointLeft(2).stripTrailingZeros().toPlainString()));
    }
  }
}
