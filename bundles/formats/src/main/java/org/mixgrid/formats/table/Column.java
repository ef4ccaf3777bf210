package org.mixgrid.formats.table;

import java.util.List;
import java.util.stream.Stream;

/** A column that a table may have, with the headings that people give it. */
public record Column(String name, boolean required, List<String> synonyms) {
  /** A heading, simplified with and without a unit in brackets. */
  record Heading(String whole, String withoutUnit, String unit) {
    static Heading of(String text) {
      int bracket = Math.max(text.indexOf('('), text.indexOf('['));
      String whole = simplify(text);
      return bracket < 0
          ? new Heading(whole, whole, "")
          : new Heading(
              whole, simplify(text.substring(0, bracket)), simplify(text.substring(bracket)));
    }
  }

  public static Column required(String name, String... synonyms) {
    return new Column(name, true, List.of(synonyms));
  }

  public static Column optional(String name, String... synonyms) {
    return new Column(name, false, List.of(synonyms));
  }

  /**
   * How well a heading names this column: 0 for its own name, more for later synonyms, -1 for not
   * at all.
   */
  int match(Heading heading) {
    for (String simple : List.of(heading.whole, heading.withoutUnit)) {
      int synonym = synonyms.indexOf(simple);
      if (simple.equals(name) || synonym >= 0) {
        return synonym + 1;
      }
    }
    return -1;
  }

  /** The column's own name, and then its synonyms. */
  public List<String> names() {
    return Stream.concat(Stream.of(name), synonyms.stream()).toList();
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
}
