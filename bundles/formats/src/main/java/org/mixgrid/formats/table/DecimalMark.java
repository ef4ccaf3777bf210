package org.mixgrid.formats.table;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The two ways to write a number: {@code 1,234.5} and {@code 1.234,5}. */
enum DecimalMark {
  POINT("(\\d*|[1-9]\\d{0,2}(,\\d{2,3})*,\\d{3})(\\.\\d*)?", ",", "."),
  COMMA("(\\d*|[1-9]\\d{0,2}(\\.\\d{3})+)(,\\d*)?", ".", ",");

  private static final Pattern GROUPING_SPACE =
      Pattern.compile("(?<=\\d)[\\h'\u2019](?=\\d{3}(\\D|$))");
  private static final int MAX_LENGTH = 64;

  private final Pattern form;
  private final String thousands;
  private final String decimal;

  DecimalMark(String digits, String thousands, String decimal) {
    form = Pattern.compile("[-+]?" + digits + "([eE][-+]?\\d+)?");
    this.thousands = thousands;
    this.decimal = decimal;
  }

  /** The number in the form that Java reads, or null if it cannot be one under this mark. */
  @Nullable String normalise(String cell) {
    if (cell.length() > MAX_LENGTH) {
      return null;
    }
    String digits = GROUPING_SPACE.matcher(cell).replaceAll("").replace('\u2212', '-');
    return form.matcher(digits).matches()
        ? digits.replace(thousands, "").replace(decimal, ".")
        : null;
  }

  /** The mark that a cell can only have been written with. */
  static @Nullable DecimalMark provedBy(String cell) {
    boolean point = POINT.normalise(cell) != null;
    boolean comma = COMMA.normalise(cell) != null;
    return point == comma ? null : point ? POINT : COMMA;
  }
}
