package org.mixgrid.api.network;

import java.math.BigDecimal;
import org.mixgrid.api.InvalidInputException;

/** Argument checks whose messages name the field. */
final class Checks {
  private static final int MAX_TEXT_LENGTH = 256;

  private Checks() {}

  static void id(String field, String value) {
    if (value.isBlank()) {
      throw new InvalidInputException(field + " is empty");
    }
    if (value.length() > MAX_TEXT_LENGTH) {
      throw new InvalidInputException(field + " is longer than " + MAX_TEXT_LENGTH + " characters");
    }
  }

  static void between(String field, double value, double lowest, double highest) {
    if (!(value >= lowest && value <= highest)) {
      throw new InvalidInputException(
          field
              + " must be from "
              + show(lowest)
              + " to "
              + show(highest)
              + ", not "
              + show(value));
    }
  }

  static void positive(String field, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InvalidInputException(field + " must be above 0, not " + show(value));
    }
  }

  static String show(double value) {
    return value == (long) value
        ? Long.toString((long) value)
        : Math.abs(value) > 1e-9 && Math.abs(value) < 1
            ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
            : Double.toString(value);
  }
}
