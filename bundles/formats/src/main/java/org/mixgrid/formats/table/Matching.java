package org.mixgrid.formats.table;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Picks;
import org.mixgrid.formats.Words;

/**
 * Which of some headings stands for each column: the one that the user picked, else an exact one,
 * else the only one that resembles it.
 */
public final class Matching {
  private final List<Heading> headings;
  private final List<Column> columns;
  private final Picks picks;
  private final IdentityHashMap<Column, Integer> places = new IdentityHashMap<>();
  private final Set<Column> guessed = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Column, List<Integer>> ties = new IdentityHashMap<>();

  /** Whether it may go by resemblance is the last argument. */
  public Matching(List<Heading> headings, List<Column> columns, Picks picks, boolean guesses) {
    this.headings = headings;
    this.columns = columns;
    this.picks = picks;
    columns.forEach(column -> take(column, where(index -> isPicked(column, index))));
    Set<Integer> picked = Set.copyOf(places.values());
    for (Column column : columns) {
      int[] ranks =
          IntStream.range(0, headings.size())
              .map(index -> picked.contains(index) ? -1 : column.rank(headings.get(index)))
              .toArray();
      IntStream.of(ranks)
          .filter(rank -> rank >= 0)
          .min()
          .ifPresent(best -> take(column, where(index -> ranks[index] == best)));
    }
    for (Column column : columns) {
      if (guesses
          && !places.containsKey(column)
          && take(
              column,
              where(index -> isFree(index) && column.resembles().test(headings.get(index))))) {
        guessed.add(column);
      }
    }
  }

  private boolean isPicked(Column column, int index) {
    return picks.isColumn(column.names(), headings.get(index).text());
  }

  private boolean isFree(int index) {
    return !places.containsValue(index);
  }

  private List<Integer> where(IntPredicate test) {
    return IntStream.range(0, headings.size()).filter(test).boxed().toList();
  }

  private boolean take(Column column, List<Integer> found) {
    if (found.isEmpty() || places.putIfAbsent(column, found.get(0)) != null) {
      return false;
    }
    if (found.size() > 1) {
      ties.put(column, found);
    }
    return true;
  }

  void assign(Column column, int index) {
    places.put(column, index);
  }

  /** For a heading that turns out to mean something else. */
  public void drop(Column column) {
    places.remove(column);
    ties.remove(column);
    guessed.remove(column);
  }

  /** The column's place, or -1. */
  public int indexOf(Column column) {
    return places.getOrDefault(column, -1);
  }

  public boolean isPicked(Column column) {
    return indexOf(column) >= 0 && isPicked(column, indexOf(column));
  }

  boolean isExact() {
    return guessed.stream().noneMatch(Column::required);
  }

  /** The headings that stand for no column. */
  public List<String> unread() {
    return where(this::isFree).stream()
        .map(index -> headings.get(index).text())
        .filter(text -> !text.isEmpty())
        .toList();
  }

  /** Refuses a tie, and tells of guesses and rivals. The second place is the whole table's. */
  public void settle(String place, String where, Notices notices) {
    for (Column column : columns) {
      int index = indexOf(column);
      if (ties.containsKey(column)) {
        throw new InvalidInputException(
            "%s: there are two columns for %s: %s; choose with --column %s=HEADING"
                .formatted(place, column.name(), quoted(ties.get(column)), column.name()));
      }
      if (isPicked(column)) {
        picks.usedColumn(column.names());
      } else if (index >= 0) {
        List<Integer> rivals =
            where(
                other ->
                    isFree(other)
                        && (column.rank(headings.get(other)) >= 0
                            || column.resembles().test(headings.get(other))));
        if (!rivals.isEmpty() || guessed.contains(column)) {
          notices.notice(
              "%s: %s is taken from %s%s"
                  .formatted(
                      where,
                      column.name(),
                      quoted(List.of(index)),
                      rivals.isEmpty()
                          ? ""
                          : ", and not from "
                              + quoted(rivals)
                              + "; --column "
                              + column.name()
                              + "=HEADING picks another"));
        }
      }
    }
  }

  private String quoted(List<Integer> indexes) {
    return Notices.some(
        indexes.stream().map(index -> Words.quote(headings.get(index).text())).toList());
  }
}
