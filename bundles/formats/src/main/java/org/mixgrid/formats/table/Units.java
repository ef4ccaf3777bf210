package org.mixgrid.formats.table;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;

/** Builds tables of units. */
public final class Units {
  private Units() {}

  /** From spellings between spaces, and their factor, in turn. */
  public static Map<String, BigDecimal> of(String... spellingsAndFactors) {
    Map<String, BigDecimal> units = new HashMap<>();
    for (int at = 0; at < spellingsAndFactors.length; at += 2) {
      for (String spelling : spellingsAndFactors[at].split(" ", -1)) {
        units.put(spelling, new BigDecimal(spellingsAndFactors[at + 1]));
      }
    }
    return Map.copyOf(units);
  }
}
