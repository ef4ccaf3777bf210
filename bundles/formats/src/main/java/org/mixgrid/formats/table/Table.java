package org.mixgrid.formats.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;

/** A table whose header has been found. Its rows are streamed, and can be read more than once. */
public final class Table {
  private static final int MOST_TITLE_LINES = 3;

  private final Cells cells;
  private final Header header;
  private final Notices notices;
  private final List<Column> numeric = new ArrayList<>();
  private final Map<Column, Optional<DecimalMark>> provedMarks = new HashMap<>();

  private long end = Long.MAX_VALUE;

  Table(Cells cells, Header header, Notices notices) {
    this.notices = notices;
    this.cells = cells;
    this.header = header;
  }

  /** Makes this table end where another begins, if that lies below it, with or without a title. */
  public Table endingAt(Table other) {
    if (cells == other.cells && header.line() < other.header.line()) {
      end = other.header.line();
      long lastRow = header.line();
      try (Cells.Cursor cursor = cells.open()) {
        for (String[] row; (row = cursor.next()) != null && cursor.line() < end; ) {
          lastRow = filledCells(row) > 1 ? cursor.line() : lastRow;
        }
      }
      // Further up, a line with one cell is no title but a row that lacks cells.
      end = Math.max(lastRow + 1, end - MOST_TITLE_LINES);
    }
    return this;
  }

  public boolean sharesHeaderWith(Table other) {
    return cells == other.cells && header.line() == other.header.line();
  }

  List<String> missing() {
    return header.missing();
  }

  /** The header's cells. */
  public List<String> headings() {
    return header.cells();
  }

  /** This table with a column for each of its header's cells, whatever those say. */
  public Table byPosition(List<Column> columns) {
    return new Table(cells, header.byPosition(columns), notices);
  }

  /** The same rows, with other columns at some of its places. */
  public Table part(IntPredicate places, List<Column> columns) {
    return new Table(cells, header.part(places, columns, notices.picks()), notices);
  }

  /** The cells of the row just above the header, where headings may be grouped. */
  public List<String> above() {
    try (Cells.Cursor cursor = cells.open()) {
      for (String[] row; (row = cursor.next()) != null && cursor.line() < header.line(); ) {
        if (cursor.line() == header.line() - 1) {
          return List.of(row);
        }
      }
      return List.of();
    }
  }

  /** Empty in a text file. */
  public String sheet() {
    return cells.sheetName();
  }

  boolean isExact() {
    return header.matching.isExact();
  }

  /** Its columns that are not read, for messages. */
  public List<String> unread() {
    return header.matching.unread().stream()
        .map(heading -> "column " + Words.quote(heading))
        .toList();
  }

  /** For a column that turns out to hold something else. */
  public void drop(Column column) {
    header.matching.drop(column);
  }

  public String place() {
    return cells.place(header.line());
  }

  /**
   * Call this before reading. It settles the columns, and names those that hold numbers. Any of
   * them can then show which decimal mark the table uses.
   */
  public Table withNumbers(Column... columns) {
    numeric.addAll(List.of(columns));
    header.matching.settle(place(), name(), notices);
    notices.picks().usedSheet(sheet());
    return this;
  }

  public String name() {
    return cells.name();
  }

  Cells cells() {
    return cells;
  }

  public boolean has(Column column) {
    return header.indexOf(column) >= 0;
  }

  /** The column's heading as the file has it. */
  public String heading(Column column) {
    return header.heading(column);
  }

  /** The factor of the unit in a column's heading, such as "length (m)"; 1 if it has none. */
  public BigDecimal unitOf(Column column, Map<String, BigDecimal> units) {
    return header.of(column).unit(units).orElse(BigDecimal.ONE);
  }

  /** The rows below the header, less the empty ones. The caller closes the stream. */
  public Stream<Row> rows() {
    Cells.Cursor cursor = cells.open();
    Spliterator<Row> rows =
        new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED) {
          @Override
          public boolean tryAdvance(Consumer<? super Row> action) {
            for (String[] row; (row = cursor.next()) != null && cursor.line() < end; ) {
              if (cursor.line() > header.line()
                  && filledCells(row) > 0
                  && !header.isRepeatedBy(row)) {
                action.accept(new Row(Table.this, header, cursor.line(), row));
                return true;
              }
            }
            return false;
          }
        };
    return StreamSupport.stream(rows, false).onClose(cursor::close);
  }

  public void forEach(Consumer<Row> action) {
    try (Stream<Row> rows = rows()) {
      rows.forEach(action);
    }
  }

  /** A row of this table's, or of another part of it. */
  public Row view(Row row) {
    return row.under(this, header);
  }

  /** Reads a cell that may have a decimal comma or thousands separators, and never guesses. */
  BigDecimal number(Column column, String cell) {
    if (isPlain(cell)) {
      return Numbers.parse(cell);
    }
    String point = DecimalMark.POINT.normalise(cell);
    String comma = DecimalMark.COMMA.normalise(cell);
    if (point == null || comma == null || point.equals(comma)) {
      return Numbers.parse(point != null ? point : comma != null ? comma : cell);
    }
    DecimalMark mark =
        provedMark(column)
            .or(() -> numeric.stream().flatMap(other -> provedMark(other).stream()).findFirst())
            .or(
                () ->
                    cells.prefersDecimalPoint() ? Optional.of(DecimalMark.POINT) : Optional.empty())
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "%s could be %s or %s, and no other number in the table tells; write it without a thousands separator, or with another number of decimals"
                            .formatted(Words.quote(cell), point, comma)));
    return Numbers.parse(mark == DecimalMark.POINT ? point : comma);
  }

  private Optional<DecimalMark> provedMark(Column column) {
    return provedMarks.computeIfAbsent(
        column,
        unused -> {
          try (Stream<Row> rows = rows()) {
            return rows.map(
                    row -> row.optional(column).orElse("").replaceFirst("\\h*[\\p{L}%/]+$", ""))
                .map(DecimalMark::provedBy)
                .filter(Objects::nonNull)
                .findFirst();
          }
        });
  }

  /**
   * Digits, with at most a dot that cannot be a thousands separator: nearly every cell of a long
   * trace.
   */
  private static boolean isPlain(String cell) {
    for (int at = 0; at < cell.length(); at++) {
      char c = cell.charAt(at);
      if (c == '.'
          ? cell.length() - at == 4 && (at <= 3 || cell.indexOf('.') < at)
          : c < '0' || c > '9') {
        return false;
      }
    }
    return true;
  }

  static int filledCells(String[] row) {
    int filled = 0;
    for (String cell : row) {
      filled += Row.trim(cell).isEmpty() ? 0 : 1;
    }
    return filled;
  }
}
