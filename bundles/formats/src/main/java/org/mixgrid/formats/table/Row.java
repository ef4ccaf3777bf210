package org.mixgrid.formats.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Numbers;

/** One row of a table. Its errors name the file, the line and the column. */
public final class Row {
  private static final Map<String, BigDecimal> PERCENT = Map.of("%", new BigDecimal("0.01"));

  private final Table table;
  private final Header header;
  private final long line;
  private final String[] cells;

  Row(Table table, Header header, long line, String[] cells) {
    this.table = table;
    this.header = header;
    this.line = line;
    this.cells = cells;
    // An unquoted 1,200 or 2,5 would otherwise be read as its first half.
    for (int extra = header.width();
        extra < cells.length && table.cells() instanceof DelimitedCells;
        extra++) {
      if (!trim(cells[extra]).isEmpty()) {
        throw error(
            "it has more cells than the header; put quotes around a value that holds the delimiter");
      }
    }
  }

  Row under(Table other, Header otherHeader) {
    return new Row(other, otherHeader, line, cells);
  }

  public long line() {
    return line;
  }

  /** A cell that is not empty. */
  public Optional<String> optional(Column column) {
    int index = header.indexOf(column);
    String cell = index < 0 || index >= cells.length ? "" : trim(cells[index]);
    return cell.isEmpty() ? Optional.empty() : Optional.of(CsvOutput.unguard(composed(cell)));
  }

  public String text(Column column) {
    return optional(column).orElseThrow(() -> error(header.heading(column) + " is empty"));
  }

  public BigDecimal number(Column column) {
    return read(column, cell -> table.number(column, cell));
  }

  /** A number that may be followed by one of the units, each with its factor. */
  public BigDecimal number(Column column, Map<String, BigDecimal> units, BigDecimal withoutUnit) {
    return read(
        column,
        cell -> {
          int end = cell.length();
          while (end > 0
              && (Character.isLetter(cell.charAt(end - 1)) || cell.charAt(end - 1) == '%')) {
            end--;
          }
          BigDecimal factor =
              end == cell.length() || end == 0
                  ? null
                  : units.get(cell.substring(end).toLowerCase(Locale.ROOT));
          return factor == null
              ? table.number(column, cell).multiply(withoutUnit)
              : table.number(column, trim(cell.substring(0, end))).multiply(factor);
        });
  }

  /** A number below 1000, such as a coordinate: a comma in it can only be the decimal mark. */
  public double smallNumber(Column column) {
    return read(
        column,
        cell ->
            Numbers.parse(cell.replace(',', '.').replace("°", "").replace('\u2212', '-'))
                .doubleValue());
  }

  /** A relative weight, which may be written as a percentage. */
  public double share(Column column) {
    return number(column, PERCENT, BigDecimal.ONE).doubleValue();
  }

  public double gbps(Column column) {
    return read(column, cell -> Numbers.gbps(cell, digits -> table.number(column, digits)));
  }

  /** Converts a cell, and puts its place in front of any error. */
  public <T> T read(Column column, Function<String, T> convert) {
    String cell = text(column);
    try {
      return convert.apply(cell);
    } catch (InvalidInputException e) {
      throw e.getMessage().startsWith(table.name() + ": ")
          ? e
          : e.at(place() + ": " + header.heading(column));
    }
  }

  public InvalidInputException error(String cause) {
    return new InvalidInputException(place() + ": " + cause);
  }

  public String place() {
    return table.cells().place(line);
  }

  /** Also removes no-break and zero-width spaces, which spreadsheets leave behind. */
  static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isBlank(cell.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
  }

  /** Some systems write ö as two characters, and one table must still match another. */
  private static String composed(String cell) {
    for (int at = 0; at < cell.length(); at++) {
      if (cell.charAt(at) > 0xFF) {
        return Normalizer.normalize(cell, Normalizer.Form.NFC);
      }
    }
    return cell;
  }
}
