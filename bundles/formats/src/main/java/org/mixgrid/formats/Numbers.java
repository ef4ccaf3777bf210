package org.mixgrid.formats;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;

/** Reads and writes numbers the same way in every locale. */
public final class Numbers {
  private static final Pattern RATE =
      Pattern.compile("(.*?)\\h*(?:([gt])(?:b|be|bps|b/s|bit/s)?)?", Pattern.CASE_INSENSITIVE);
  private static final int MAX_LENGTH = 64;
  private static final int MAX_EXPONENT = 300;

  private Numbers() {}

  /** Without an exponent, and without a fraction if it is whole. */
  public static String plain(double value) {
    return value == (long) value
        ? Long.toString((long) value)
        : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  public static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  /** To a number of decimals; absent if it is infinite. */
  public static @Nullable Double rounded(double value, int decimals) {
    double scale = Math.pow(10, decimals);
    return Double.isFinite(value) ? Math.rint(value * scale) / scale : null;
  }

  public static String grouped(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  public static String percent(double share, int decimals) {
    return fixed(100 * share, decimals) + "%";
  }

  /** A number with a decimal point and no separators. */
  public static BigDecimal parse(String text) {
    try {
      if (text.length() <= MAX_LENGTH) {
        BigDecimal number = new BigDecimal(text.strip());
        if (Math.abs((long) number.precision() - number.scale()) <= MAX_EXPONENT) {
          return number;
        }
      }
      throw new InvalidInputException(
          Words.quote(text) + " is too long, too large or too small a number");
    } catch (NumberFormatException e) {
      throw new InvalidInputException(Words.quote(text) + " is not a number", e);
    }
  }

  /** A rate in Gb/s, such as {@code 100}, {@code 100G} or {@code 1.2T}. */
  public static double gbps(String text) {
    return gbps(text, Numbers::parse);
  }

  /** As {@link #gbps(String)}, with another way to read the digits. */
  public static double gbps(String text, Function<String, BigDecimal> digits) {
    boolean bare =
        text.isEmpty()
            || text.length() > MAX_LENGTH
            || Character.isDigit(text.charAt(text.length() - 1));
    Matcher rate = bare ? null : RATE.matcher(text.strip());
    if (rate == null || !rate.matches()) {
      return digits.apply(text).doubleValue();
    }
    return digits
        .apply(rate.group(1))
        .scaleByPowerOfTen("t".equalsIgnoreCase(rate.group(2)) ? 3 : 0)
        .doubleValue();
  }

  public static long whole(BigDecimal number) {
    try {
      return number.longValueExact();
    } catch (ArithmeticException e) {
      throw new InvalidInputException(
          number
              + (number.stripTrailingZeros().scale() > 0
                  ? " is not a whole number"
                  : " is too large"),
          e);
    }
  }

  public static int smallWhole(BigDecimal number) {
    long whole = whole(number);
    if (whole != (int) whole) {
      throw new InvalidInputException(number + " is too large");
    }
    return (int) whole;
  }

  /** pandas writes the id 2 as 2.0 if its column has an empty cell. Other text stays as it is. */
  public static String withoutZeroFraction(String id) {
    return id.matches("\\d+\\.0") ? id.substring(0, id.length() - 2) : id;
  }
}
