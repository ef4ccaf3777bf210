package org.mixgrid.formats.table;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.mixgrid.api.InvalidInputException;

/** A row read as a header: where each known column is. */
final class Header {
  private static final int MOST_COLUMNS = 1000;
  private static final int LONGEST_HEADING = 200;

  private final long line;
  private final String[] headings;
  private final List<Column> columns;
  private final List<Column.Heading> simple;
  private final IdentityHashMap<Column, Integer> indexes = new IdentityHashMap<>();
  private final Set<String> repeated = new TreeSet<>();

  Header(long line, String[] headings, List<Column> columns) {
    this.line = line;
    this.headings = headings;
    this.columns = columns;
    simple =
        Stream.of(headings)
            .limit(MOST_COLUMNS)
            .map(heading -> Column.Heading.of(heading.length() > LONGEST_HEADING ? "" : heading))
            .toList();
    // "A,B,100" is a link, although A and B are also what some call its ends.
    boolean looksLikeData =
        simple.stream()
            .anyMatch(
                heading ->
                    !heading.whole().isEmpty()
                        && heading.whole().chars().allMatch(Character::isDigit));
    for (Column column : columns) {
      int best = Integer.MAX_VALUE;
      for (int index = 0; index < simple.size(); index++) {
        int match =
            looksLikeData && simple.get(index).whole().length() == 1
                ? -1
                : column.match(simple.get(index));
        if (match >= 0 && match < best) {
          best = match;
          indexes.put(column, index);
          repeated.remove(column.name());
        } else if (match == best) {
          repeated.add(column.name());
        }
      }
    }
  }

  Header byPosition(List<Column> inOrder) {
    Header header = new Header(line, headings, List.of());
    inOrder.forEach(column -> header.indexes.put(column, header.indexes.size()));
    return header;
  }

  List<String> cells() {
    return Stream.of(headings).map(cell -> CsvOutput.unguard(Row.trim(cell))).toList();
  }

  long line() {
    return line;
  }

  int width() {
    return headings.length;
  }

  /** The column's place, or -1. */
  int indexOf(Column column) {
    return indexes.getOrDefault(column, -1);
  }

  String heading(Column column) {
    return indexOf(column) < 0 || Row.trim(headings[indexOf(column)]).isEmpty()
        ? column.name()
        : Row.trim(headings[indexOf(column)]);
  }

  /** What the heading has in brackets, simplified. */
  String unit(Column column) {
    return indexOf(column) < 0 ? "" : simple.get(indexOf(column)).unit();
  }

  List<String> missing() {
    return columns.stream()
        .filter(column -> column.required() && indexOf(column) < 0)
        .map(Column::name)
        .toList();
  }

  void requireUnambiguous(String place) {
    if (!repeated.isEmpty()) {
      throw new InvalidInputException(
          place + ": the header has two columns for " + String.join(", ", repeated));
    }
  }

  /** Files that were joined end to end repeat their header. */
  boolean isRepeatedBy(String[] row) {
    return Arrays.equals(headings, row);
  }
}
