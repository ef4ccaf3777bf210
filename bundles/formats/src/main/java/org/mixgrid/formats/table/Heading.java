package org.mixgrid.formats.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What stands over a column, or names an attribute. */
public final class Heading {
  private static final int LONGEST = 200;
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\p{N})");
  private static final Pattern PER_SECOND =
      Pattern.compile("(?i)(?<![a-z])([kmgt]?)(?:b|bit|bits)\\h*/\\h*s(?![a-z])");

  private final String text;
  private final String whole;
  private final String beforeBracket;
  private @Nullable List<String> words;

  public Heading(String cell) {
    text = CsvOutput.unguard(Row.trim(cell));
    String read = text.length() > LONGEST ? "" : text;
    int bracket = Math.max(read.indexOf('('), read.indexOf('['));
    whole = simplify(read);
    beforeBracket = bracket < 0 ? whole : simplify(read.substring(0, bracket));
  }

  /** Lower-case letters and digits only, so that "Length (km)" and "length_km" are the same. */
  public static String simplify(String heading) {
    StringBuilder simple = new StringBuilder(heading.length());
    heading
        .chars()
        .filter(Character::isLetterOrDigit)
        .map(Character::toLowerCase)
        .forEach(simple::appendCodePoint);
    return simple.toString();
  }

  public String text() {
    return text;
  }

  String whole() {
    return whole;
  }

  String beforeBracket() {
    return beforeBracket;
  }

  /** In lower case. "Gb/s" and its like are one word, {@code gbps}. */
  public List<String> words() {
    if (words == null) {
      words =
          whole.isEmpty()
              ? List.of()
              : BETWEEN_WORDS
                  .splitAsStream(PER_SECOND.matcher(text).replaceAll("$1bps"))
                  .filter(word -> !word.isEmpty())
                  .map(word -> word.toLowerCase(Locale.ROOT))
                  .toList();
    }
    return words;
  }

  /**
   * The factor of its last word that is a unit, or of the unit that ends its only word, as in
   * "lengthm".
   */
  public Optional<BigDecimal> unit(Map<String, BigDecimal> units) {
    return words().stream()
        .filter(units::containsKey)
        .reduce((earlier, later) -> later)
        .or(() -> Optional.of(whole.replaceFirst("^.*(length|distance)(in)?", "")))
        .map(units::get);
  }
}
