package org.mixgrid.study.report;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table that is written as {@code NAME.csv}.
 *
 * @param shown whether the page shows it too
 */
public record DataTable(
    String name, List<String> headings, List<List<@Nullable Object>> rows, boolean shown) {
  public static List<@Nullable Object> row(@Nullable Object... cells) {
    return Arrays.asList(cells);
  }
}
