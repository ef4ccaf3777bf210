package org.mixgrid.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Syntax;
import org.mixgrid.formats.Text;

/** Finds a table's header: below any title, under any delimiter, on any sheet. */
public final class TableFinder {
  private static final int MOST_ROWS_ABOVE_HEADER = 50;

  private final List<Cells> readings;
  private final int mostRows;

  private TableFinder(List<Cells> readings, int mostRows) {
    this.readings = readings;
    this.mostRows = mostRows;
  }

  /** In a CSV, TSV or xlsx file. */
  public static TableFinder in(Input input, Notices notices) {
    return new TableFinder(
        Syntax.isZip(input)
            ? Workbook.sheets(input)
            : DelimitedCells.readings(Text.of(input).noting(notices)),
        MOST_ROWS_ABOVE_HEADER);
  }

  /** Also looks below another table of up to this many rows. */
  public TableFinder below(int rows) {
    return new TableFinder(readings, rows + 2 * MOST_ROWS_ABOVE_HEADER);
  }

  /**
   * Only where a second table could be: on any sheet, or in the same text under the same delimiter.
   */
  public TableFinder beside(Table table) {
    return table.cells() instanceof DelimitedCells
        ? new TableFinder(List.of(table.cells()), mostRows)
        : this;
  }

  /** The first table that has the required columns, or an error that says which are lacking. */
  public Table require(List<Column> columns) {
    List<InvalidInputException> failures = new ArrayList<>();
    List<Table> closest = new ArrayList<>();
    Optional<Table> found =
        search(
            columns,
            table -> {
              if (closest.isEmpty() || table.missing().size() < closest.get(0).missing().size()) {
                closest.add(0, table);
              }
              return table.missing().isEmpty();
            },
            failures);
    String wanted =
        columns.stream()
            .filter(Column::required)
            .map(Column::name)
            .collect(Collectors.joining(", "));
    return found.orElseThrow(
        () -> {
          if (closest.isEmpty()) {
            return failures.isEmpty()
                ? new InvalidInputException(
                    readings.get(0).name() + ": it is empty, and should have the columns " + wanted)
                : failures.get(0);
          }
          return new InvalidInputException(
              "%s: the header has no column for %s; it needs %s"
                  .formatted(
                      closest.get(0).place(), String.join(", ", closest.get(0).missing()), wanted));
        });
  }

  /** The first table that has the required columns and passes a further test. */
  public Optional<Table> find(List<Column> columns, Predicate<Table> test) {
    return search(
        columns, table -> table.missing().isEmpty() && test.test(table), new ArrayList<>());
  }

  private Optional<Table> search(
      List<Column> columns, Predicate<Table> test, List<InvalidInputException> failures) {
    // The top of every reading first, so that a wrong delimiter never costs a pass over the file.
    for (int rows : new TreeSet<>(List.of(MOST_ROWS_ABOVE_HEADER, mostRows))) {
      for (Cells cells : readings) {
        try (Cells.Cursor cursor = cells.open()) {
          String[] row;
          for (int seen = 0; seen < rows && (row = cursor.next()) != null; ) {
            int filled = Table.filledCells(row);
            seen += filled > 0 ? 1 : 0;
            if (filled > (seen > MOST_ROWS_ABOVE_HEADER ? 1 : 0)) {
              Table table = new Table(cells, new Header(cursor.line(), row, columns));
              if (test.test(table)) {
                return Optional.of(table);
              }
            }
          }
        } catch (InvalidInputException e) {
          failures.add(e);
        }
      }
    }
    return Optional.empty();
  }
}
