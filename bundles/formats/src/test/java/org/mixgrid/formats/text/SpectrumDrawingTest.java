package org.mixgrid.formats.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mixgrid.api.network.Directionality;
import org.mixgrid.api.network.Holding;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.LinkStatus;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.api.network.SlotRange;

class SpectrumDrawingTest {
  @Test
  void channelsWindowsStrandedReservedAndFreeSlotsLookDifferent() {
    Link link = new Link("A-B", "A", "B", 10, 28, List.of(new SlotRange(24, 2)));
    List<Holding> holdings =
        List.of(
            new Holding("wide", new LinkWindow("A-B", "B", new SlotRange(0, 8), 8, false)),
            new Holding("narrow", new LinkWindow("A-B", "A", new SlotRange(8, 5), 8, true)),
            new Holding("\033[2J", new LinkWindow("A-B", "A", new SlotRange(20, 1), 4, true)));
    assertThat(
            SpectrumDrawing.draw(
                new LinkStatus(link, true, 0.5, holdings), Directionality.BIDIRECTIONAL))
        .contains(
            "191.125 THz  [##][##]<===>~~~....|~~~xx..\n", "191.2250-191.3250 THz", "\\x1b[2J")
        .doesNotContain("\033");
  }
}
