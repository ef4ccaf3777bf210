package org.mixgrid.itests.compatibility;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What users rely on, as facts about subjects such as a type, a field or an option. Most facts are
 * offers, which a later version must keep. Those that start with "needs" or "may" are burdens on
 * the user, which a subject that was released must not gain. Those that start with "exactly" are
 * both.
 */
public final class Surface {
  private static final String SEPARATOR = " | ";
  private static final int LINE_WIDTH = 140;

  private final SortedMap<String, SortedSet<String>> facts = new TreeMap<>();

  /** Reads what {@link #text} wrote. */
  public static Surface parse(String text) {
    Surface surface = new Surface();
    for (String entry : text.replaceAll("\\R +\\| ", SEPARATOR).lines().toList()) {
      List<String> parts = List.of(entry.split(" \\| ", -1));
      surface.add(parts.get(0));
      parts.subList(1, parts.size()).forEach(fact -> surface.add(parts.get(0), fact));
    }
    return surface;
  }

  void add(String subject, String... more) {
    facts.computeIfAbsent(subject, unused -> new TreeSet<>()).addAll(List.of(more));
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    facts.forEach(
        (subject, own) -> {
          boolean fits = subject.length() + String.join(SEPARATOR, own).length() < LINE_WIDTH;
          text.append(subject);
          own.forEach(fact -> text.append(fits ? "" : "\n ").append(SEPARATOR).append(fact));
          text.append('\n');
        });
    return text.toString();
  }

  /** What would stop working for a user of this surface who moves to the later one. */
  public List<String> lossesIn(Surface later) {
    List<String> losses = new ArrayList<>();
    List<String> gone = new ArrayList<>();
    for (Map.Entry<String, SortedSet<String>> entry : facts.entrySet()) {
      String subject = entry.getKey();
      SortedSet<String> before = entry.getValue();
      SortedSet<String> now = later.facts.get(subject);
      if (now == null) {
        if (gone.stream().noneMatch(whole -> isPart(subject, whole))) {
          gone.add(subject);
          losses.add(subject + " is gone");
        }
        continue;
      }
      before.stream()
          .filter(fact -> isOffer(fact) && !follows(fact, now))
          .forEach(fact -> losses.add(subject + " lost: " + fact));
      now.stream()
          .filter(fact -> isBurden(fact) && !follows(fact, before))
          .forEach(fact -> losses.add(subject + " now " + fact));
    }
    return losses;
  }

  private static boolean isPart(String subject, String whole) {
    return subject.startsWith(whole) && " .[$".indexOf(subject.charAt(whole.length())) >= 0;
  }

  private static boolean isOffer(String fact) {
    return !fact.startsWith("needs ") && !fact.startsWith("may ");
  }

  private static boolean isBurden(String fact) {
    return !isOffer(fact) || fact.startsWith("exactly ");
  }

  private static boolean follows(String fact, SortedSet<String> known) {
    return known.stream().anyMatch(other -> Implications.implies(other, fact));
  }
}
