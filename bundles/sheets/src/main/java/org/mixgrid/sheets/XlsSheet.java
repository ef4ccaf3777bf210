package org.mixgrid.sheets;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;

/** A sheet of an xls file, as Excel 97 to 2003 saves it. */
record XlsSheet(String name, boolean isVisible, List<Line> lines) implements Sheet {
  /** POI holds the whole workbook, in some twenty times as much memory. */
  private static final int MOST_BYTES = 8 << 20;

  static List<Sheet> allOf(String file, byte[] bytes) {
    return CellText.guarded(file, "xls", () -> CellText.checked(read(bytes)));
  }

  private static List<Sheet> read(byte[] bytes) throws IOException {
    if (bytes.length > MOST_BYTES) {
      throw new InvalidInputException("larger than the limit of 8 MiB for xls; save it as xlsx");
    }
    try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(bytes));
        HSSFWorkbook workbook = new HSSFWorkbook(container, false)) {
      List<Sheet> sheets = new ArrayList<>();
      for (int index = 0; index < workbook.getNumberOfSheets(); index++) {
        List<Line> lines = new ArrayList<>();
        workbook.getSheetAt(index).forEach(row -> lines.add(line(row)));
        sheets.add(
            new XlsSheet(
                workbook.getSheetName(index),
                !workbook.isSheetHidden(index) && !workbook.isSheetVeryHidden(index),
                lines));
      }
      return sheets;
    } catch (EncryptedDocumentException | OldExcelFormatException e) {
      throw new InvalidInputException(
          "an encrypted Excel file, or one from before 1997; save it as plain xlsx", e);
    }
  }

  private static Line line(Row row) {
    return new Line(
        row.getRowNum() + 1L,
        IntStream.range(0, Math.min(CellText.MOST_COLUMNS, row.getLastCellNum()))
            .mapToObj(column -> text(row.getCell(column)))
            .toArray(String[]::new));
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    return switch (cell.getCellType() == CellType.FORMULA
        ? cell.getCachedFormulaResultType()
        : cell.getCellType()) {
      case NUMERIC -> CellText.of(BigDecimal.valueOf(cell.getNumericCellValue()));
      case STRING -> cell.getStringCellValue();
      case BOOLEAN -> cell.getBooleanCellValue() ? "1" : "0";
      case ERROR -> FormulaError.forInt(cell.getErrorCellValue()).getString();
      default -> "";
    };
  }

  @Override
  public Cursor open() {
    Iterator<Line> rest = lines.iterator();
    return () -> rest.hasNext() ? rest.next() : null;
  }
}
