package org.mixgrid.formats.network.reader;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.network.draft.Draft;
import org.mixgrid.formats.table.Column;
import org.mixgrid.formats.table.Columns;
import org.mixgrid.formats.table.Heading;
import org.mixgrid.formats.table.Row;
import org.mixgrid.formats.table.Table;
import org.mixgrid.formats.table.TableFinder;

/**
 * A sheet of GNPy's workbook, with a row for a pair of sites. Some have their columns twice: east
 * is from A to Z, and west the way back.
 */
record GnpySheet(Table east, Table west) {
  static final Column A = Column.required("nodea", "from").or(Columns.FROM.resembles());
  static final Column Z = Column.required("nodez", "to").or(Columns.TO.resembles());

  static Optional<Table> pairsOn(TableFinder finder) {
    return finder.all(List.of(A, Z), table -> true).stream().findFirst();
  }

  /** With the columns of one direction. */
  static GnpySheet of(TableFinder finder, List<Column> columns, Draft draft) {
    Table whole = pairsOn(finder).orElseThrow(() -> finder.lacking(List.of(A, Z)));
    int split = westIn(whole);
    Column[] numbers = columns.toArray(Column[]::new);
    GnpySheet sheet =
        new GnpySheet(
            whole
                .part(
                    index -> index < split,
                    Stream.concat(Stream.of(A, Z), columns.stream()).toList())
                .withNumbers(numbers),
            whole.part(index -> index >= split, columns).withNumbers(numbers));
    Stream.of(sheet.east, sheet.west)
        .flatMap(table -> table.unread().stream())
        .forEach(column -> draft.unreadOfLinks.add(column + " of " + Words.quote(whole.sheet())));
    return sheet;
  }

  /** Where the row above says "west", or else where the headings begin again. */
  private static int westIn(Table table) {
    List<String> above = table.above();
    List<String> headings = table.headings();
    return IntStream.concat(
            IntStream.range(2, above.size())
                .filter(index -> new Heading(above.get(index)).words().contains("west")),
            IntStream.range(0, headings.size())
                .filter(
                    index ->
                        !headings.get(index).isEmpty()
                            && headings.indexOf(headings.get(index)) < index))
        .findFirst()
        .orElse(headings.size());
  }

  static Optional<Double> number(Row row, Column column) {
    return row.optional(column).map(cell -> row.number(column).doubleValue());
  }
}
