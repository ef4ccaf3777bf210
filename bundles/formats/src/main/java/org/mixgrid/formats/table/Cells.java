package org.mixgrid.formats.table;

import org.jspecify.annotations.Nullable;

/** A source of raw rows, which can be read from the top any number of times. */
interface Cells {
  /** One pass over the rows. */
  interface Cursor extends AutoCloseable {
    /** The next row's cells, or null after the last. */
    String @Nullable [] next();

    /** The number of the line or row that {@link #next} returned last. */
    long line();

    @Override
    void close();
  }

  /** The file, and the sheet if it has sheets. */
  String name();

  Cursor open();

  /** Whether a dot is known to be the decimal mark, if the cells themselves do not tell. */
  boolean prefersDecimalPoint();

  /** Empty in a text file. */
  default String sheetName() {
    return "";
  }

  default boolean isHidden() {
    return false;
  }

  default String rowNoun() {
    return "line";
  }

  default String place(long line) {
    return name() + ": " + rowNoun() + " " + line;
  }
}
