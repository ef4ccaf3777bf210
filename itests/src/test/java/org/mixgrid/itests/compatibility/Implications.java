package org.mixgrid.itests.compatibility;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** When one fact of a {@link Surface} covers another, so that a loosened rule is no loss. */
final class Implications {
  private static final Pattern LIMIT = Pattern.compile("(needs (min|max)\\w+) (\\S+)");

  private Implications() {}

  static boolean implies(String known, String fact) {
    return known.equals(fact)
        || (known.equals("takes anything") && fact.startsWith("takes "))
        || (known.equals("may be anything") && fact.startsWith("may be "))
        || (known.equals("takes number") && fact.matches("takes (integer|long)"))
        || (known.equals("takes long") && fact.equals("takes integer"))
        || (known.equals("may be number") && fact.equals("may be integer"))
        || isTighterLimit(known, fact)
        || keepsOrder(known, fact);
  }

  private static boolean isTighterLimit(String known, String fact) {
    Matcher tight = LIMIT.matcher(known);
    Matcher loose = LIMIT.matcher(fact);
    if (!tight.matches() || !loose.matches() || !tight.group(1).equals(loose.group(1))) {
      return false;
    }
    double excess = Double.parseDouble(tight.group(3)) - Double.parseDouble(loose.group(3));
    return tight.group(2).equals("min") ? excess >= 0 : excess <= 0;
  }

  private static boolean keepsOrder(String known, String fact) {
    if (!known.startsWith("order ") || !fact.startsWith("order ")) {
      return false;
    }
    List<String> wanted = List.of(fact.split(" ", -1));
    List<String> kept = new ArrayList<>(List.of(known.split(" ", -1)));
    kept.retainAll(wanted);
    return kept.equals(wanted);
  }
}
