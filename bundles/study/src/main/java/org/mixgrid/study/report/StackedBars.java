package org.mixgrid.study.report;

import java.util.List;
import java.util.stream.Stream;
import org.mixgrid.formats.Numbers;

/**
 * Horizontal bars, each of up to three parts.
 *
 * @param parts their names, from the left
 */
public record StackedBars(String name, String title, List<String> parts, List<Bar> bars)
    implements Figure {
  private static final int WIDTH = 640;
  private static final int LEFT = 110;
  private static final int PITCH = 22;
  private static final List<String> COLOURS = List.of("#D55E00", "#56B4E9", "#0072B2");

  /** With a value for each part. */
  public record Bar(String label, List<Double> values) {
    double total() {
      return values.stream().mapToDouble(Double::doubleValue).sum();
    }
  }

  @Override
  public DataTable data() {
    return new DataTable(
        name,
        Stream.concat(Stream.of(title), parts.stream()).toList(),
        bars.stream()
            .map(
                bar ->
                    DataTable.row(
                        Stream.concat(Stream.of(bar.label), bar.values.stream()).toArray()))
            .toList(),
        false);
  }

  @Override
  public String svg() {
    double scale =
        (WIDTH - LEFT - 70) / Math.max(1e-9, bars.stream().mapToDouble(Bar::total).max().orElse(0));
    Svg svg = new Svg();
    for (int part = 0; part < parts.size(); part++) {
      svg.addKey(LEFT + 150 * part, COLOURS.get(part), parts.get(part));
    }
    int y = 32;
    for (Bar bar : bars) {
      double x = LEFT;
      for (int part = 0; part < parts.size(); x += scale * bar.values.get(part++)) {
        svg.add(
            "<rect x='%.1f' y='%d' width='%.1f' height='16' fill='%s'/>",
            x, y, scale * bar.values.get(part), COLOURS.get(part));
      }
      svg.addLabel(LEFT - 6, y + 12, bar.label);
      svg.add(
          "<text x='%.1f' y='%d' font-size='11'>%s</text>",
          x + 6, y + 12, Numbers.fixed(bar.total(), 0));
      y += PITCH;
    }
    return svg.document(WIDTH, y + 8, title);
  }
}
