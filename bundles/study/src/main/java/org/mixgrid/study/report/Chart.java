package org.mixgrid.study.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line chart.
 *
 * @param categories if there are any, x counts them from 0 and points are not joined
 */
public record Chart(
    String name,
    String xLabel,
    String yLabel,
    boolean logarithmic,
    List<String> categories,
    List<Series> series)
    implements Figure {
  /** One curve. */
  public record Series(String name, List<Point> points) {}

  /** A measurement, with half the width of its 95% confidence interval, or 0. */
  public record Point(double x, double y, double error) {}

  @Override
  public String svg() {
    return SvgChart.draw(this);
  }

  @Override
  public DataTable data() {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Series each : series) {
      for (Point point : each.points) {
        rows.add(
            Arrays.asList(
                each.name,
                categories.isEmpty() ? (Object) point.x : categories.get((int) point.x),
                point.y,
                point.error > 0 ? (Object) point.error : null));
      }
    }
    return new DataTable(name, List.of("series", xLabel, yLabel, "ci95"), rows, false);
  }
}
