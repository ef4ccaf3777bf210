package org.mixgrid.study.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.formats.Words;

/**
 * Who holds which slots, with a row for each spectrum.
 *
 * @param slots how many to show
 */
public record SpectrumChart(String name, int slots, List<Block> blocks) implements Figure {
  private static final int WIDTH = 640;
  private static final int LEFT = 110;
  private static final int TOP = 32;
  private static final int MOST_LABELS = 60;

  /** Why slots are held. */
  public enum Role {
    LIGHTPATH("#0072B2"),
    BACKUP("#E69F00"),
    LIVE("#8c959f");

    private final String colour;

    Role(String colour) {
      this.colour = colour;
    }
  }

  /** One window, in the row of its link or of its link's direction. */
  public record Block(String row, SlotRange held, String intent, Role role) {}

  @Override
  public DataTable data() {
    return new DataTable(
        name,
        List.of("link", "firstSlot", "slots", "intent", "role"),
        blocks.stream()
            .map(
                each ->
                    DataTable.row(
                        each.row,
                        each.held.firstSlot(),
                        each.held.slots(),
                        each.intent,
                        Words.of(each.role)))
            .toList(),
        false);
  }

  @Override
  public String svg() {
    Map<String, List<Block>> rows =
        blocks.stream()
            .collect(Collectors.groupingBy(Block::row, LinkedHashMap::new, Collectors.toList()));
    int pitch = rows.size() <= MOST_LABELS ? 14 : Math.max(2, 14 * MOST_LABELS / rows.size());
    double scale = (WIDTH - LEFT - 16.0) / Math.max(1, slots);
    Svg svg = new Svg();
    int y = TOP;
    for (Map.Entry<String, List<Block>> row : rows.entrySet()) {
      if (rows.size() <= MOST_LABELS) {
        svg.addLabel(LEFT - 6, y + 10, row.getKey());
      }
      for (Role role : Role.values()) {
        String path =
            row.getValue().stream()
                .filter(each -> each.role == role)
                .map(
                    each ->
                        String.format(
                            Locale.ROOT,
                            "M%.1f,0h%.1f",
                            LEFT + scale * each.held.firstSlot(),
                            scale * each.held.slots() - Math.min(0.8, scale / 3)))
                .collect(Collectors.joining());
        if (!path.isEmpty()) {
          svg.add(
              "<path d='%s' transform='translate(0 %.1f)' stroke='%s' stroke-width='%.1f'/>",
              path, y + pitch / 2.0, role.colour, 0.8 * pitch);
        }
      }
      y += pitch;
    }
    for (Role role : Role.values()) {
      svg.addKey(LEFT + 110 * role.ordinal(), role.colour, Words.of(role));
    }
    svg.add(
        "<path d='M%1$d,%2$dv4H%3$dv-4' fill='none' stroke='#444'/><text x='%1$d' y='%4$d'>slot 0</text><text x='%3$d' y='%4$d' text-anchor='end'>%5$d</text>",
        LEFT, y + 2, WIDTH - 16, y + 22, slots);
    return svg.document(WIDTH, y + 32, "The spectrum of each link");
  }
}
