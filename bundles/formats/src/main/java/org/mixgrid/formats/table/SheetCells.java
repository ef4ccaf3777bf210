package org.mixgrid.formats.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Words;
import org.mixgrid.sheets.Sheet;

/** The rows of one sheet of a workbook. */
record SheetCells(String file, Sheet sheet) implements Cells {
  static List<Cells> allOf(Input input) {
    return Sheet.allOf(input.name(), input.bytes()).stream()
        .<Cells>map(sheet -> new SheetCells(input.name(), sheet))
        .toList();
  }

  @Override
  public String name() {
    return file + ", sheet " + Words.quote(sheet.name());
  }

  @Override
  public String sheetName() {
    return sheet.name();
  }

  @Override
  public boolean isHidden() {
    return !sheet.isVisible();
  }

  @Override
  public boolean prefersDecimalPoint() {
    return false;
  }

  @Override
  public String rowNoun() {
    return "row";
  }

  @Override
  public Cursor open() {
    Sheet.Cursor rows = sheet.open();
    return new Cursor() {
      private long number;

      @Override
      public String @Nullable [] next() {
        Sheet.Line line = rows.next();
        number = line == null ? number : line.number();
        return line == null ? null : line.cells();
      }

      @Override
      public long line() {
        return number;
      }

      @Override
      public void close() {}
    };
  }
}
