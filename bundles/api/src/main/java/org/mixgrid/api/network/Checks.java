package org.mixgrid.api.network;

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

  static void between(String field, double value, long lowest, long highest) {
    if (!(value >= lowest && value <= highest)) {
      throw new InvalidInputException(
          field + " must be from " + lowest + " to " + highest + ", not " + show(value));
    }
  }

  static void positive(String field, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InvalidInputException(field + " must be above 0, not " + show(value));
    }
  }

  static String show(double value) {
    return value == (long) value ? Long.toString((long) value) : Double.toString(value);
  }
}
