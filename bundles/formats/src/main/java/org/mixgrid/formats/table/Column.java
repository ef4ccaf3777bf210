package org.mixgrid.formats.table;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A column that a table may have.
 *
 * @param synonyms exact headings, simplified, the best first
 * @param resembles tells by its words whether a heading that is not exact could mean it
 */
public record Column(
    String name, boolean required, List<String> synonyms, Predicate<Heading> resembles) {
  private static final Set<String> ANYWHERE = Set.of("of", "the", "in");

  public static Column required(String name, String... synonyms) {
    return new Column(name, true, List.of(synonyms), heading -> false);
  }

  public static Column optional(String name, String... synonyms) {
    return new Column(name, false, List.of(synonyms), heading -> false);
  }

  public Column or(Predicate<Heading> test) {
    return new Column(name, required, synonyms, resembles.or(test));
  }

  /**
   * Also a heading with one of some key words, and otherwise only words that do not change its
   * sense.
   */
  public Column or(String keyWords, String otherWords) {
    Set<String> keys = Set.copyOf(List.of(keyWords.split(" ", -1)));
    Set<String> others = Set.copyOf(List.of(otherWords.split(" ", -1)));
    return or(
        heading ->
            heading.words().stream().anyMatch(keys::contains)
                && heading.words().stream()
                    .allMatch(
                        word ->
                            keys.contains(word)
                                || others.contains(word)
                                || ANYWHERE.contains(word)));
  }

  /**
   * How well a heading names it exactly: 0 for its own name, more for later synonyms, -1 for not at
   * all.
   */
  int rank(Heading heading) {
    for (String simple : List.of(heading.whole(), heading.beforeBracket())) {
      int synonym = synonyms.indexOf(simple);
      if (simple.equals(name) || synonym >= 0) {
        return synonym + 1;
      }
    }
    return -1;
  }

  /** Its own name, and then its synonyms. */
  List<String> names() {
    return Stream.concat(Stream.of(name), synonyms.stream()).toList();
  }
}
