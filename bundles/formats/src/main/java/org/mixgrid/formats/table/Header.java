package org.mixgrid.formats.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mixgrid.formats.Picks;

/** A row read as a header. */
final class Header {
  private static final int MOST_COLUMNS = 1000;
  private static final Heading NONE = new Heading("");

  final Matching matching;
  private final long line;
  private final String[] cells;
  private final List<Column> columns;
  private final List<Heading> headings;

  Header(long line, String[] cells, List<Column> columns, Picks picks) {
    this(line, cells, columns, picks, index -> true);
  }

  private Header(
      long line, String[] cells, List<Column> columns, Picks picks, IntPredicate counts) {
    this.line = line;
    this.cells = cells;
    this.columns = columns;
    headings =
        IntStream.range(0, Math.min(MOST_COLUMNS, cells.length))
            .mapToObj(index -> counts.test(index) ? new Heading(cells[index]) : NONE)
            .toList();
    // "A,B,100" is a link, although A and B are also what some call its ends.
    boolean looksLikeData =
        headings.stream()
            .anyMatch(
                heading ->
                    !heading.whole().isEmpty()
                        && heading.whole().chars().allMatch(Character::isDigit));
    matching =
        new Matching(
            looksLikeData
                ? headings.stream()
                    .map(heading -> heading.whole().length() == 1 ? NONE : heading)
                    .toList()
                : headings,
            columns,
            picks,
            !looksLikeData);
  }

  Header byPosition(List<Column> inOrder) {
    Header header = new Header(line, cells, List.of(), new Picks());
    IntStream.range(0, inOrder.size())
        .forEach(index -> header.matching.assign(inOrder.get(index), index));
    return header;
  }

  /** Only some of its places, for other columns. */
  Header part(IntPredicate places, List<Column> others, Picks picks) {
    return new Header(line, cells, others, picks, places);
  }

  List<String> cells() {
    return Stream.of(cells).map(cell -> CsvOutput.unguard(Row.trim(cell))).toList();
  }

  long line() {
    return line;
  }

  int width() {
    return cells.length;
  }

  int indexOf(Column column) {
    return matching.indexOf(column);
  }

  Heading of(Column column) {
    return indexOf(column) < 0 || indexOf(column) >= headings.size()
        ? NONE
        : headings.get(indexOf(column));
  }

  String heading(Column column) {
    return of(column).text().isEmpty() ? column.name() : of(column).text();
  }

  List<String> missing() {
    return columns.stream()
        .filter(column -> column.required() && indexOf(column) < 0)
        .map(Column::name)
        .toList();
  }

  /** Files that were joined end to end repeat their header. */
  boolean isRepeatedBy(String[] row) {
    return Arrays.equals(cells, row);
  }
}
