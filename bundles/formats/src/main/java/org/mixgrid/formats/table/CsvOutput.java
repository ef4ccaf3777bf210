package org.mixgrid.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import org.mixgrid.formats.Numbers;

/** Writes UTF-8 CSV in which text stays text, also in a spreadsheet. */
public final class CsvOutput implements Closeable {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private final CSVPrinter printer;

  public CsvOutput(Path file) throws IOException {
    printer =
        new CSVPrinter(
            Files.newBufferedWriter(file, UTF_8),
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
  }

  /** A cell that is null stays empty. */
  public void row(List<? extends @Nullable Object> cells) throws IOException {
    for (Object cell : cells) {
      printer.print(
          cell instanceof String text
              ? guard(text)
              : cell instanceof Double number
                  ? Numbers.plain(number)
                  : cell instanceof BigDecimal exact ? exact.toPlainString() : cell);
    }
    printer.println();
  }

  /**
   * A spreadsheet would run a cell such as {@code =A1} as a formula, but not after an apostrophe.
   */
  private static String guard(String text) {
    return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }

  /** The text of a cell that was guarded when it was written. */
  public static String unguard(String cell) {
    return cell.length() > 1
            && cell.charAt(0) == '\''
            && FORMULA_STARTS.indexOf(cell.charAt(1)) >= 0
        ? cell.substring(1)
        : cell;
  }

  @Override
  public void close() throws IOException {
    printer.close();
  }
}
