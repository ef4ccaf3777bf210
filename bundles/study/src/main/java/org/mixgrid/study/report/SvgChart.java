package org.mixgrid.study.report;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Draws a chart. Each series has its own colour, marker and dash, so it also reads in grey. */
final class SvgChart {
  /**
   * The palette of Okabe and Ito, which colour-blind readers can tell apart, less its pale yellow.
   */
  private static final List<String> COLOURS =
      List.of("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#000000", "#56B4E9");

  private static final List<String> MARKERS =
      List.of(
          "m-4,0a4,4 0 1,0 8,0a4,4 0 1,0 -8,0",
          "m-3.6,-3.6h7.2v7.2h-7.2z",
          "m0,-5l4.8,8.4h-9.6z",
          "m0,-5l5,5l-5,5l-5,-5z",
          "m0,5l4.8,-8.4h-9.6z");
  private static final List<String> DASHES = List.of("none", "7 4", "2 3", "9 3 2 3");
  private static final int WIDTH = 640;
  private static final int LEFT = 84;
  private static final int RIGHT = WIDTH - 20;
  private static final int PLOT_HEIGHT = 320;
  private static final int LEGEND_LINE = 20;
  private static final double LETTER_WIDTH = 7.2;

  private final Chart chart;
  private final Svg svg = new Svg();
  private final boolean logarithmic;
  private final Axis xAxis;
  private final Axis yAxis;
  private int top;

  private SvgChart(Chart chart) {
    this.chart = chart;
    List<Chart.Point> all =
        chart.series().stream().flatMap(series -> series.points().stream()).toList();
    logarithmic = chart.logarithmic() && all.stream().anyMatch(point -> point.y() > 0);
    DoubleSummaryStatistics x = all.stream().mapToDouble(Chart.Point::x).summaryStatistics();
    // A log axis follows an error bar down by a factor of four at most, since one can reach zero.
    DoubleSummaryStatistics y =
        all.stream()
            .filter(this::isDrawn)
            .flatMapToDouble(
                point ->
                    DoubleStream.of(
                        Math.max(point.y() - point.error(), logarithmic ? point.y() / 4 : 0),
                        point.y() + point.error()))
            .summaryStatistics();
    xAxis =
        !chart.categories().isEmpty()
            ? Axis.categories(chart.categories())
            : all.isEmpty() ? Axis.linear(0, 1) : Axis.linear(x.getMin(), x.getMax());
    yAxis =
        logarithmic
            ? Axis.logarithmic(y.getMin(), y.getMax())
            : all.isEmpty() ? Axis.linear(0, 1) : Axis.linear(y.getMin(), y.getMax());
  }

  static String draw(Chart chart) {
    return new SvgChart(chart).draw();
  }

  private String draw() {
    drawLegend();
    drawAxes();
    for (int index = 0; index < chart.series().size(); index++) {
      drawSeries(index);
    }
    boolean hidesZeros =
        chart.series().stream()
            .flatMap(series -> series.points().stream())
            .anyMatch(point -> !isDrawn(point));
    if (hidesZeros) {
      svg.add(
          "<text x='%d' y='%d' text-anchor='end' font-size='11' fill='#555'>Zeros are not shown.</text>",
          RIGHT, top + PLOT_HEIGHT + 44);
    }
    return svg.document(WIDTH, top + PLOT_HEIGHT + 56, chart.yLabel() + " by " + chart.xLabel());
  }

  private void drawLegend() {
    double x = LEFT;
    int y = 16;
    for (int index = 0; index < chart.series().size(); index++) {
      String name = chart.series().get(index).name();
      double width = 58 + LETTER_WIDTH * name.length();
      if (x > LEFT && x + width > WIDTH) {
        x = LEFT;
        y += LEGEND_LINE;
      }
      if (chart.categories().isEmpty()) {
        drawLine(index, String.format(Locale.ROOT, "M%.1f,%dh30", x, y));
      }
      drawMarker(index, x + 15, y);
      svg.add("<text x='%.1f' y='%d'>%s</text>", x + 35, y + 4, Markup.escape(name));
      x += width;
    }
    top = y + 18;
  }

  private void drawAxes() {
    int bottom = top + PLOT_HEIGHT;
    for (Axis.Tick tick : yAxis.ticks()) {
      svg.add(
          "<path d='M%d,%.1fH%d' stroke='%s'/>",
          LEFT, y(tick.value()), RIGHT, tick.label().isEmpty() ? "#f1f1f1" : "#d9d9d9");
      if (!tick.label().isEmpty()) {
        svg.add(
            "<text x='%d' y='%.1f' text-anchor='end'>%s</text>",
            LEFT - 7, y(tick.value()) + 4, tick.label());
      }
    }
    for (Axis.Tick tick : xAxis.ticks()) {
      svg.add("<path d='M%.1f,%dv5' stroke='#000'/>", x(tick.value()), bottom);
      svg.add(
          "<text x='%.1f' y='%d' text-anchor='middle'>%s</text>",
          x(tick.value()), bottom + 20, Markup.escape(tick.label()));
    }
    svg.add(
        "<rect x='%d' y='%d' width='%d' height='%d' fill='none' stroke='#000'/>",
        LEFT, top, RIGHT - LEFT, PLOT_HEIGHT);
    svg.add(
        "<text x='%d' y='%d' text-anchor='middle' font-size='14'>%s</text>",
        (LEFT + RIGHT) / 2, bottom + 44, Markup.escape(chart.xLabel()));
    svg.add(
        "<text transform='translate(16,%d) rotate(-90)' text-anchor='middle' font-size='14'>%s</text>",
        top + PLOT_HEIGHT / 2, Markup.escape(chart.yLabel()));
  }

  private void drawSeries(int index) {
    List<Chart.Point> points =
        chart.series().get(index).points().stream()
            .filter(this::isDrawn)
            .sorted(Comparator.comparingDouble(Chart.Point::x))
            .toList();
    int count = chart.series().size();
    // In a category the series stand side by side.
    double offset =
        chart.categories().isEmpty()
            ? 0
            : (index - (count - 1) / 2.0) * Math.min(0.12, 0.7 / count);
    if (chart.categories().isEmpty() && points.size() > 1) {
      drawLine(
          index,
          points.stream()
              .map(point -> String.format(Locale.ROOT, "%.1f,%.1f", x(point.x()), y(point.y())))
              .collect(Collectors.joining("L", "M", "")));
    }
    for (Chart.Point point : points) {
      double x = x(point.x() + offset);
      if (point.error() > 0) {
        svg.add(
            "<path d='M%.1f,%.1fh12m-6,0V%.1fm-6,0h12' fill='none' stroke='%s'/>",
            x - 6, y(point.y() + point.error()), y(point.y() - point.error()), colour(index));
      }
      drawMarker(index, x, y(point.y()));
    }
  }

  private void drawLine(int index, String path) {
    svg.add(
        "<path d='%s' fill='none' stroke='%s' stroke-width='1.8' stroke-dasharray='%s'/>",
        path, colour(index), DASHES.get(index % DASHES.size()));
  }

  /** Every other marker is hollow, so that curves which coincide both show. */
  private void drawMarker(int index, double x, double y) {
    svg.add(
        "<path d='M%.1f,%.1f%s' fill='%s' stroke='%s' stroke-width='1.4'/>",
        x,
        y,
        MARKERS.get(index % MARKERS.size()),
        index % 2 == 0 ? colour(index) : "none",
        colour(index));
  }

  private boolean isDrawn(Chart.Point point) {
    return !logarithmic || point.y() > 0;
  }

  private static String colour(int index) {
    return COLOURS.get(index % COLOURS.size());
  }

  private double x(double value) {
    return LEFT + (RIGHT - LEFT) * xAxis.share(value);
  }

  private double y(double value) {
    return top + PLOT_HEIGHT * (1 - yAxis.share(value));
  }
}
