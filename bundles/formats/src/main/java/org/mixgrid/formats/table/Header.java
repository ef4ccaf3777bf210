package org.mixgrid.formats.table;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.mixgrid.api.InvalidInputException;

/** A row read as a header: where each known column is. */
final class Header {
  private static final int MOST_COLUMNS = 1000;
  private static final int LONGEST_HEADING = 200;

  private final long line;
  private final String[] headings;
  private final List<Column> columns;
  private final IdentityHashMap<Column, Integer> indexes = new IdentityHashMap<>();
  private final Set<String> repeated = new TreeSet<>();

  Header(long line, String[] headings, List<Column> columns) {
    this.line = line;
    this.headings = headings;
    this.columns = columns;
    for (Column column : columns) {
      int best = Integer.MAX_VALUE;
      for (int index = 0; index < Math.min(headings.length, MOST_COLUMNS); index++) {
        int match = headings[index].length() > LONGEST_HEADING ? -1 : column.match(headings[index]);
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
    return indexOf(column) < 0 ? column.name() : Row.trim(headings[indexOf(column)]);
  }

  List<String> missing() {
    return columns.stream()
        .filter(column -> column.required() && indexOf(column) < 0)
        .map(Column::name)
        .toList();
  }

  void requireUnambiguous(String file) {
    if (!repeated.isEmpty()) {
      throw new InvalidInputException(
          file
              + ": line "
              + line
              + ": the header has two columns for "
              + String.join(", ", repeated));
    }
  }

  /** Files that were joined end to end repeat their header. */
  boolean isRepeatedBy(String[] row) {
    return Arrays.equals(headings, row);
  }
}
