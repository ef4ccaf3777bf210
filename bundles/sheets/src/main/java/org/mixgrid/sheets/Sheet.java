package org.mixgrid.sheets;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook. Formulas give the values that were saved with them. */
public interface Sheet {
  /** With its number from 1, and its cells as text. */
  record Line(long number, String[] cells) {}

  /** One pass over the rows. */
  interface Cursor {
    /** Null after the last. */
    @Nullable Line next();
  }

  String name();

  boolean isVisible();

  Cursor open();

  /** The sheets of an xlsx or xls file, whose name is for errors. */
  static List<Sheet> allOf(String file, byte[] bytes) {
    return bytes[0] == 'P' ? XlsxSheet.allOf(file, bytes) : XlsSheet.allOf(file, bytes);
  }
}
