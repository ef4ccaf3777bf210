package org.mixgrid.api.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mixgrid.api.Refusals.assertRefused;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlotRangeTest {
  @Test
  void slotZeroStartsOnTheEdgeOfAFixedChannel() {
    SlotRange channel = new SlotRange(0, SlotRange.SLOTS_PER_CHANNEL);
    assertThat(channel.lowerMHz()).isEqualTo(191_125_000);
    assertThat(channel.upperMHz()).isEqualTo(191_175_000);
  }

  @ParameterizedTest
  @CsvSource({"0,1", "156,4", "157,3", "8191,1"})
  void nNamesTheCentreOnTheFlexibleGrid(int firstSlot, int slots) {
    SlotRange range = new SlotRange(firstSlot, slots);
    assertThat(193_100_000 + range.n() * 6_250L)
        .isEqualTo((range.lowerMHz() + range.upperMHz()) / 2);
  }

  @ParameterizedTest
  @CsvSource({"0,4,false", "1,4,true", "5,1,true", "0,20,true", "7,1,true", "8,1,false"})
  void rangesThatOnlyTouchDoNotOverlap(int firstSlot, int slots, boolean overlaps) {
    SlotRange one = new SlotRange(4, 4);
    SlotRange other = new SlotRange(firstSlot, slots);
    assertThat(one.overlaps(other)).isEqualTo(other.overlaps(one)).isEqualTo(overlaps);
  }

  @Test
  void itStartsInTheBandAndHasSlots() {
    assertRefused(() -> new SlotRange(-1, 1), "firstSlot must be from 0 to 8191, not -1");
    assertRefused(() -> new SlotRange(8192, 1), "firstSlot must be from 0 to 8191, not 8192");
    assertRefused(() -> new SlotRange(0, 0), "slots must be from 1 to 8192, not 0");
  }

  @Test
  void aWindowHoldsItsRoundedWidthFromItsOwnFirstSlot() {
    assertThat(new LinkWindow("ab", "a", new SlotRange(8, 3), 4, true).held())
        .isEqualTo(new SlotRange(8, 4));
  }
}
