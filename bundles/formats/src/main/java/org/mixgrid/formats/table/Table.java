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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Text;
import org.mixgrid.formats.Words;

/** A table whose header has been found. Its rows are streamed, and can be read more than once. */
public final class Table {
  private static final int MOST_ROWS_ABOVE_HEADER = 50;

  private final Cells cells;
  private final Header header;
  private final List<Column> numeric = new ArrayList<>();
  private final Map<Column, Optional<DecimalMark>> provedMarks = new HashMap<>();

  private Table(Cells cells, Header header) {
    this.cells = cells;
    this.header = header;
  }

  /** The table in a CSV or TSV file, or an error that says which columns it lacks. */
  public static Table read(Input input, List<Column> columns, Notices notices) {
    return read(readings(Text.of(input).noting(notices)), columns);
  }

  /** The ways in which a text could be a table. */
  public static List<Cells> readings(Text text) {
    return DelimitedCells.readings(text);
  }

  /** The first reading or sheet that has the required columns. */
  public static Table read(List<Cells> readings, List<Column> columns) {
    Header closest = null;
    Cells closestCells = readings.get(0);
    InvalidInputException unreadable = null;
    for (Cells cells : readings) {
      try (Cells.Cursor cursor = cells.open()) {
        String[] row;
        for (int seen = 0;
            seen < MOST_ROWS_ABOVE_HEADER && (row = cursor.next()) != null;
            seen += isEmpty(row) ? 0 : 1) {
          Header header = new Header(cursor.line(), row, columns);
          if (header.missing().isEmpty()) {
            return new Table(cells, header);
          }
          if (!isEmpty(row)
              && (closest == null || header.missing().size() < closest.missing().size())) {
            closest = header;
            closestCells = cells;
          }
        }
      } catch (InvalidInputException e) {
        unreadable = unreadable == null ? e : unreadable;
      }
    }
    String wanted =
        columns.stream()
            .filter(Column::required)
            .map(Column::name)
            .collect(Collectors.joining(", "));
    if (closest == null) {
      throw unreadable != null
          ? unreadable
          : new InvalidInputException(
              closestCells.name() + ": it is empty, and should have the columns " + wanted);
    }
    throw new InvalidInputException(
        "%s: line %s: the header has no column for %s; it needs %s"
            .formatted(
                closestCells.name(), closest.line(), String.join(", ", closest.missing()), wanted));
  }

  /**
   * Names the columns that hold numbers. Any of them can then show which decimal mark the table
   * uses.
   */
  public Table withNumbers(Column... columns) {
    numeric.addAll(List.of(columns));
    header.requireUnambiguous(cells.name());
    return this;
  }

  public String name() {
    return cells.name();
  }

  public Cells cells() {
    return cells;
  }

  public boolean has(Column column) {
    return header.indexOf(column) >= 0;
  }

  /** The column's heading as the file has it. */
  public String heading(Column column) {
    return header.heading(column);
  }

  /**
   * The factor of the unit in brackets in a column's heading, such as "length (m)"; 1 if it has
   * none.
   */
  public BigDecimal unitOf(Column column, Map<String, BigDecimal> units) {
    String heading = heading(column);
    int bracket = Math.max(heading.indexOf('('), heading.indexOf('['));
    return bracket < 0
        ? BigDecimal.ONE
        : units.getOrDefault(Column.simplify(heading.substring(bracket)), BigDecimal.ONE);
  }

  /** The rows below the header, less the empty ones. The caller closes the stream. */
  public Stream<Row> rows() {
    Cells.Cursor cursor = cells.open();
    Spliterator<Row> rows =
        new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED) {
          @Override
          public boolean tryAdvance(Consumer<? super Row> action) {
            for (String[] row; (row = cursor.next()) != null; ) {
              if (cursor.line() > header.line() && !isEmpty(row) && !header.isRepeatedBy(row)) {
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

  private static boolean isEmpty(String[] row) {
    for (String cell : row) {
      if (!Row.trim(cell).isEmpty()) {
        return false;
      }
    }
    return true;
  }
}
