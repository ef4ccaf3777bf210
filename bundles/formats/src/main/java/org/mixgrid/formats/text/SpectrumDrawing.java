package org.mixgrid.formats.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.mixgrid.api.network.Directionality;
import org.mixgrid.api.network.Holding;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.LinkStatus;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;

/** Draws a link's slots, one character each, in plain ASCII. */
public final class SpectrumDrawing {
  private static final int SLOTS_PER_LINE = 80;
  private static final String LEGEND =
      "[##] 50 GHz channel  <==> flex window (| if one slot)  ~ stranded  x reserved  . free\n";

  private SpectrumDrawing() {}

  public static String draw(LinkStatus status, Directionality directionality) {
    Link link = status.link();
    StringBuilder text =
        new StringBuilder(
                Words.printable(
                    "link %s, %s km, %s, %s used"
                        .formatted(
                            link.id(),
                            Numbers.plain(link.km()),
                            status.up() ? "up" : "down",
                            Numbers.percent(status.utilisation(), 1))))
            .append('\n');
    if (directionality == Directionality.BIDIRECTIONAL) {
      text.append(lines(link, status.holdings()));
    } else {
      for (String from : List.of(link.from(), link.to())) {
        text.append(Words.printable("from " + from + " to " + link.opposite(from))).append('\n');
        text.append(
            lines(
                link,
                status.holdings().stream()
                    .filter(holding -> holding.window().from().equals(from))
                    .toList()));
      }
    }
    text.append(LEGEND);
    if (!status.holdings().isEmpty()) {
      TextTable table = new TextTable("SLOTS", "FREQUENCIES", ">WINDOW", "FROM", "INTENT");
      for (Holding holding : status.holdings()) {
        SlotRange held = holding.window().held();
        table.add(
            LightpathText.slots(held),
            LightpathText.band(held.lowerMHz(), held.upperMHz()),
            LightpathText.gigahertz(holding.window().window().slots()),
            holding.window().from(),
            holding.intent());
      }
      text.append('\n').append(table.drain());
    }
    return text.toString();
  }

  private static String lines(Link link, List<Holding> holdings) {
    char[] slots = new char[link.slots()];
    Arrays.fill(slots, '.');
    link.reserved().forEach(range -> Arrays.fill(slots, range.firstSlot(), range.end(), 'x'));
    for (Holding holding : holdings) {
      String shape = shape(holding.window());
      shape.getChars(0, shape.length(), slots, holding.window().window().firstSlot());
    }
    StringBuilder text = new StringBuilder();
    for (int first = 0; first < slots.length; first += SLOTS_PER_LINE) {
      text.append(
          String.format(
              Locale.ROOT, "%4d  %.3f THz  ", first, new SlotRange(first, 1).lowerMHz() / 1e6));
      text.append(slots, first, Math.min(SLOTS_PER_LINE, slots.length - first)).append('\n');
    }
    return text.toString();
  }

  private static String shape(LinkWindow link) {
    int width = link.window().slots();
    if (!link.narrow()) {
      return "[##]".repeat(width / SlotRange.SLOTS_PER_CHANNEL);
    }
    return (width == 1 ? "|" : "<" + "=".repeat(width - 2) + ">")
        + "~".repeat(link.heldSlots() - width);
  }
}
