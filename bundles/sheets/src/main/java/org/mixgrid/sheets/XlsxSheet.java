package org.mixgrid.sheets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;

/** A sheet of an xlsx file, streamed from memory. */
record XlsxSheet(String file, org.dhatim.fastexcel.reader.Sheet sheet) implements Sheet {
  private static final int MOST_UNPACKED_BYTES = 64 << 20;
  private static final int MOST_PARTS = 10_000;
  private static final int MOST_TEXTS = 1_000_000;
  private static final String STRICT_RELATIONS =
      "http://purl.oclc.org/ooxml/officeDocument/relationships";
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  /** Empty ones included, of which a few bytes can stand for thousands. */
  private static final long MOST_CELLS = 100_000_000;

  static List<Sheet> allOf(String file, byte[] bytes) {
    return CellText.guarded(
        file,
        "xlsx",
        () -> {
          return CellText.checked(
              new ReadableWorkbook(new ByteArrayInputStream(repacked(bytes)))
                  .getSheets()
                  .<Sheet>map(sheet -> new XlsxSheet(file, sheet))
                  .toList());
        });
  }

  /**
   * Checks the limits by unpacking, since stated sizes may be false, and mends what the library
   * would stumble over.
   */
  private static byte[] repacked(byte[] bytes) throws IOException {
    ByteArrayOutputStream repacked = new ByteArrayOutputStream();
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get();
        ZipOutputStream out = new ZipOutputStream(repacked)) {
      out.setLevel(Deflater.BEST_SPEED);
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      int left = MOST_UNPACKED_BYTES;
      for (ZipArchiveEntry entry : parts) {
        try (InputStream in = zip.getInputStream(entry)) {
          String part = new String(in.readNBytes(left + 1), ISO_8859_1);
          left -= part.length();
          if (left < 0 || parts.size() > MOST_PARTS) {
            throw new InvalidInputException(
                "unpacked, it is larger than the limit of 64 MiB in 10,000 parts");
          }
          if (Pattern.compile("<(\\w{1,9}:)?si\\b").matcher(part).results().count() > MOST_TEXTS) {
            throw new InvalidInputException("more than the limit of 1,000,000 texts");
          }
          out.putNextEntry(new ZipEntry(entry.getName().replace('\\', '/')));
          out.write(part.replace(STRICT_RELATIONS, RELATIONS).getBytes(ISO_8859_1));
        }
      }
      if (parts.stream()
          .noneMatch(
              part ->
                  part.getName().matches("xl/.*\\.xml") && part.getName().contains("workbook"))) {
        throw new InvalidInputException(
            "a zip archive, but not an xlsx workbook; unpack it, or save the sheet as xlsx or CSV");
      }
    }
    return repacked.toByteArray();
  }

  @Override
  public String name() {
    return requireNonNullElse(sheet.getName(), "");
  }

  @Override
  public boolean isVisible() {
    return sheet.getVisibility() == SheetVisibility.VISIBLE;
  }

  @Override
  public Cursor open() {
    String place = file + ", sheet \"" + name() + "\"";
    Iterator<Row> rows = CellText.guarded(place, "xlsx", () -> sheet.openStream().iterator());
    return new Cursor() {
      private long number;
      private long cells;

      @Override
      public @Nullable Line next() {
        return CellText.guarded(
                place,
                "xlsx",
                () -> rows.hasNext() ? Optional.of(line(rows.next())) : Optional.<Line>empty())
            .orElse(null);
      }

      private Line line(Row row) {
        number = Math.max(number + 1, row.getRowNum());
        cells += row.getCellCount();
        if (cells > MOST_CELLS) {
          throw new InvalidInputException("more than the limit of 100,000,000 cells");
        }
        return new Line(
            number,
            row.stream().limit(CellText.MOST_COLUMNS).map(XlsxSheet::text).toArray(String[]::new));
      }
    };
  }

  private static String text(@Nullable Cell cell) {
    Object value = cell == null ? null : cell.getValue();
    return value == null
        ? ""
        : value instanceof BigDecimal number
            ? CellText.of(number)
            : value instanceof Boolean truth ? (truth ? "1" : "0") : value.toString();
  }
}
