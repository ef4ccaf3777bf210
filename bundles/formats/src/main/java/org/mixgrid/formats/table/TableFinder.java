package org.mixgrid.formats.table;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Syntax;
import org.mixgrid.formats.Text;
import org.mixgrid.formats.Words;

/** Finds a table's header: below any title, under any delimiter, on any sheet. */
public final class TableFinder {
  private static final int MOST_ROWS_ABOVE_HEADER = 50;

  private final List<Cells> readings;
  private final int mostRows;
  private final Notices notices;

  private TableFinder(List<Cells> readings, int mostRows, Notices notices) {
    this.readings = readings;
    this.mostRows = mostRows;
    this.notices = notices;
  }

  /** In delimited text, or a workbook. */
  public static TableFinder in(Input input, Notices notices) {
    return new TableFinder(
        Syntax.isWorkbook(input)
            ? SheetCells.allOf(input)
            : DelimitedCells.readings(Text.of(input).noting(notices)),
        MOST_ROWS_ABOVE_HEADER,
        notices);
  }

  /** Also looks below another table of up to this many rows. */
  public TableFinder below(int rows) {
    return new TableFinder(readings, rows + 2 * MOST_ROWS_ABOVE_HEADER, notices);
  }

  /**
   * Only where a second table could be: on any sheet, or in the same text under the same delimiter.
   */
  public TableFinder beside(Table table) {
    return table.cells() instanceof DelimitedCells
        ? new TableFinder(List.of(table.cells()), mostRows, notices)
        : this;
  }

  /** Only on the sheet of a name, in any letter case. */
  public Optional<TableFinder> onSheet(String name) {
    return readings.stream()
        .filter(cells -> cells.sheetName().strip().equalsIgnoreCase(name))
        .findFirst()
        .map(cells -> new TableFinder(List.of(cells), mostRows, notices));
  }

  /** The sheets that hold something and none of some tables, for messages. */
  public List<String> sheetsBeside(Collection<Table> tables) {
    return readings.stream()
        .filter(
            cells ->
                !cells.sheetName().isEmpty()
                    && tables.stream().noneMatch(table -> table.cells() == cells))
        .filter(TableFinder::holdsSomething)
        .map(
            cells ->
                (cells.isHidden() ? "hidden sheet " : "sheet ") + Words.quote(cells.sheetName()))
        .toList();
  }

  private static boolean holdsSomething(Cells cells) {
    try (Cells.Cursor cursor = cells.open()) {
      for (String[] row; (row = cursor.next()) != null; ) {
        if (Table.filledCells(row) > 0) {
          return true;
        }
      }
      return false;
    } catch (InvalidInputException unreadable) {
      return true;
    }
  }

  /** The one table that has the required columns, or an error that says which are lacking. */
  public Table require(List<Column> columns, Subject subject) {
    return subject.one(all(columns, table -> true), notices).orElseThrow(() -> lacking(columns));
  }

  /** Why no table has the required columns. */
  public InvalidInputException lacking(List<Column> columns) {
    List<InvalidInputException> failures = new ArrayList<>();
    List<Table> closest = new ArrayList<>();
    search(
        columns,
        table -> {
          if (closest.isEmpty() || table.missing().size() < closest.get(0).missing().size()) {
            closest.add(0, table);
          }
          return false;
        },
        failures);
    String wanted =
        columns.stream()
            .filter(Column::required)
            .map(Column::name)
            .collect(Collectors.joining(", "));
    if (closest.isEmpty()) {
      return failures.isEmpty()
          ? new InvalidInputException(
              readings.get(0).name() + ": it is empty, and should have the columns " + wanted)
          : failures.get(0);
    }
    Table table = closest.get(0);
    return new InvalidInputException(
        "%s: the header has no column for %s; it needs %s%s"
            .formatted(
                table.place(),
                String.join(", ", table.missing()),
                wanted,
                Notices.unread(
                    table.unread(), table.missing().stream().findFirst().orElse("NAME"))));
  }

  /**
   * The tables that have the required columns and pass a further test: one for each sheet at most.
   */
  public List<Table> all(List<Column> columns, Predicate<Table> test) {
    List<InvalidInputException> failures = new ArrayList<>();
    List<Table> found =
        search(columns, table -> table.missing().isEmpty() && test.test(table), failures);
    // A sheet that cannot be read might have held the table.
    if (!failures.isEmpty() && readings.get(0) instanceof SheetCells) {
      throw failures.get(0);
    }
    return found;
  }

  private List<Table> search(
      List<Column> columns, Predicate<Table> test, List<InvalidInputException> failures) {
    List<Table> found = new ArrayList<>();
    // The top of every reading first, so that a wrong delimiter never costs a pass over the file.
    for (int rows : new TreeSet<>(List.of(MOST_ROWS_ABOVE_HEADER, mostRows))) {
      for (Cells cells : readings) {
        if (!cells.isHidden()
            || readings.size() == 1
            || notices.picks().isSheet(cells.sheetName())) {
          try {
            first(cells, rows, columns, test).ifPresent(found::add);
          } catch (InvalidInputException e) {
            failures.add(e);
          }
        }
      }
      if (!found.isEmpty()) {
        return readings.get(0) instanceof SheetCells
            ? found
            : List.of(found.stream().filter(Table::isExact).findFirst().orElse(found.get(0)));
      }
    }
    return found;
  }

  /** A title may resemble a header, so an exact one further down comes first. */
  private Optional<Table> first(
      Cells cells, int rows, List<Column> columns, Predicate<Table> test) {
    Table resembling = null;
    try (Cells.Cursor cursor = cells.open()) {
      String[] row;
      for (int seen = 0; seen < rows && (row = cursor.next()) != null; ) {
        int filled = Table.filledCells(row);
        seen += filled > 0 ? 1 : 0;
        if (filled > (seen > MOST_ROWS_ABOVE_HEADER ? 1 : 0)) {
          Table table =
              new Table(cells, new Header(cursor.line(), row, columns, notices.picks()), notices);
          if (resembling != null && looksLikeData(row)) {
            break;
          }
          if (test.test(table)) {
            if (table.isExact()) {
              return Optional.of(table);
            }
            resembling = requireNonNullElse(resembling, table);
          }
        }
      }
    }
    return Optional.ofNullable(resembling);
  }

  private static boolean looksLikeData(String[] row) {
    return Stream.of(row).anyMatch(cell -> cell.matches("\\s*[\\d.,]+\\s*"));
  }
}
