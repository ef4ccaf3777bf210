package org.mixgrid.sheets;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.concurrent.Callable;
import org.mixgrid.api.InvalidInputException;

/** What the two kinds of workbook share. */
final class CellText {
  static final int MOST_COLUMNS = 1000;
  private static final int MOST_SHEETS = 200;
  private static final int LARGEST_SCALE = 300;

  /** A spreadsheet shows 15 digits, and stores 0.1 + 0.2 with noise in the 17th. */
  private static final MathContext SHOWN_DIGITS = new MathContext(15);

  private CellText() {}

  static String of(BigDecimal value) {
    BigDecimal number = value.round(SHOWN_DIGITS).stripTrailingZeros();
    // A number cell is never ambiguous, so it must not look like 1.234 with a thousands dot.
    return Math.abs((long) number.scale()) > LARGEST_SCALE
        ? number.toString()
        : (number.scale() == 3 ? number.setScale(4) : number).toPlainString();
  }

  static List<Sheet> checked(List<Sheet> sheets) {
    if (sheets.stream().noneMatch(Sheet::isVisible) || sheets.size() > MOST_SHEETS) {
      throw new InvalidInputException(
          "a workbook must have from 1 to " + MOST_SHEETS + " sheets, and show one");
    }
    return sheets;
  }

  /** The libraries report a damaged file with any kind of exception. */
  static <T> T guarded(String place, String kind, Callable<T> read) {
    try {
      return read.call();
    } catch (InvalidInputException e) {
      throw e.at(place);
    } catch (Exception e) {
      Throwable cause = requireNonNullElse(e.getCause(), e);
      String reason =
          cause instanceof NullPointerException
                  || cause instanceof IndexOutOfBoundsException
                  || cause.getMessage() == null
              ? "a part of it is missing"
              : cause.getMessage().lines().findFirst().orElse("");
      throw new InvalidInputException(place + ": a damaged " + kind + " file: " + reason, e);
    }
  }
}
