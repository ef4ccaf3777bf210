package org.mixgrid.formats.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;

/**
 * Aligned columns. A heading that starts with {@code >} aligns its column to the right, and one
 * that ends in {@code ?} is left out while its column is empty.
 */
public final class TextTable {
  private final boolean[] rightAligned;
  private final boolean[] hidden;
  private final int[] widths;
  private final List<String[]> rows = new ArrayList<>();

  public TextTable(String... headings) {
    rightAligned = new boolean[headings.length];
    hidden = new boolean[headings.length];
    widths = new int[headings.length];
    Object[] plain = new Object[headings.length];
    for (int column = 0; column < headings.length; column++) {
      rightAligned[column] = headings[column].startsWith(">");
      plain[column] = headings[column].replaceAll("^>|\\?$", "");
    }
    add(plain);
    for (int column = 0; column < headings.length; column++) {
      hidden[column] = headings[column].endsWith("?");
    }
  }

  /** A cell that is null shows as a dash. */
  public TextTable add(@Nullable Object... cells) {
    String[] row = new String[widths.length];
    for (int column = 0; column < row.length; column++) {
      Object cell = cells[column];
      hidden[column] &= cell == null;
      row[column] =
          cell == null
              ? "-"
              : cell instanceof Double number
                  ? Numbers.plain(number)
                  : Words.printable(cell.toString());
      widths[column] = Math.max(widths[column], width(row[column]));
    }
    rows.add(row);
    return this;
  }

  public int pendingRows() {
    return rows.size();
  }

  /** The lines since the last call, so that a long table can be printed as it grows. */
  public String drain() {
    StringBuilder text = new StringBuilder();
    for (String[] row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.length; column++) {
        if (hidden[column]) {
          continue;
        }
        String padding = " ".repeat(widths[column] - width(row[column]));
        line.append(rightAligned[column] ? padding + row[column] : row[column] + padding)
            .append("  ");
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    rows.clear();
    return text.toString();
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
