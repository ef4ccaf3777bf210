package org.mixgrid.formats.table;

import java.util.List;
import java.util.Locale;

/** A column that a table may have, with the headings that people give it. */
public record Column(String name, boolean required, List<String> synonyms) {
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
  int match(String heading) {
    String whole = simplify(heading);
    String withoutUnit = simplify(heading.replaceFirst("[(\\[].*", ""));
    for (String simple : List.of(whole, withoutUnit)) {
      int synonym = synonyms.indexOf(simple);
      if (simple.equals(name) || synonym >= 0) {
        return synonym + 1;
      }
    }
    return -1;
  }

  /** Lower-case letters and digits only, so that "Length (km)" and "length_km" are the same. */
  public static String simplify(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }
}
