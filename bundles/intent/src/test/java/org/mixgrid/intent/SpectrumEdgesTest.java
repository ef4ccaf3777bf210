package org.mixgrid.intent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.Lightpath;

/** Cases that have broken other controllers. */
class SpectrumEdgesTest {
  private static int slot(Lightpath lightpath) {
    return lightpath.segments().get(0).firstSlot();
  }

  @Test
  void aHoleOfExactlyTheNeededWidth() {
    try (Lab lab = new Lab(Lab.network("A* B*", "A-B 10 7"), Lab.PAPER)) {
      lab.add("A", "B", 40);
      lab.add("middle", "A", "B", 100);
      lab.add("A", "B", 40);
      lab.withdraw("middle");
      assertThat(slot(lab.add("A", "B", 100))).isEqualTo(2);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {14, 62, 128, 398})
  void twentyFiveGigahertzLeftAtTheEdgeOfTheBand(int slots) {
    try (Lab lab = new Lab(Lab.network("A* B*", "A-B 10 " + slots), Lab.PAPER)) {
      for (int i = 0; i < slots / 3; i++) {
        lab.add("A", "B", 100);
      }
      assertThat(lab.blocked("A", "B", 100)).isEqualTo(BlockReason.NO_SPECTRUM);
      assertThat(slot(lab.add("A", "B", 40))).isEqualTo(slots - 2);
    }
  }

  @Test
  void halfAChannelIsOfNoUseAtAFixedEnd() {
    try (Lab lab = new Lab(Lab.network("A* B", "A-B 10 6"), Lab.PAPER)) {
      lab.add("A", "B", 40);
      assertThat(lab.blocked("A", "B", 40)).isEqualTo(BlockReason.NO_SPECTRUM);
    }
  }

  @Test
  void aFixedGridRequestAfterAWindowOf37GHz() {
    try (Lab lab = new Lab(Lab.network("A* B* C", "A-B 10", "B-C 10"), Lab.PAPER)) {
      lab.add("A", "B", 100);
      assertThat(slot(lab.add("C", "A", 100))).isEqualTo(4);
      assertThat(lab.audit()).isEmpty();
    }
  }

  @Test
  void aClashOnlyOnTheLastLink() {
    try (Lab lab = new Lab(Lab.network("A B C D", "A-B 10 8", "B-C 10 8", "C-D 10 8"))) {
      lab.add("C", "D", 100);
      assertThat(lab.blocked("A", "D", 200)).isEqualTo(BlockReason.NO_SPECTRUM);
      assertThat(lab.controller.network().link("A-B").holdings()).isEmpty();
      assertThat(slot(lab.add("A", "D", 100))).isEqualTo(4);
    }
  }

  @Test
  void twoParallelLinksWithOneFull() {
    try (Lab lab = new Lab(Lab.network("A B", "A-B 10 4", "A-B 10 4"))) {
      assertThat(List.of(lab.add("A", "B", 100), lab.add("B", "A", 100)))
          .extracting(each -> each.links().get(0).link())
          .containsExactlyInAnyOrder("A-B", "A-B'");
      assertThat(lab.blocked("A", "B", 100)).isEqualTo(BlockReason.NO_SPECTRUM);
    }
  }

  @Test
  void fillWithdrawAllAndFillAgain() {
    try (Lab lab = new Lab(Lab.network("A* B C*", "A-B 10", "B-C 10"))) {
      for (int round = 0; round < 2; round++) {
        for (int i = 0; i < 100; i++) {
          assertThat(slot(lab.add("A", "C", 100))).isEqualTo(4 * i);
        }
        assertThat(lab.blocked("A", "C", 40)).isEqualTo(BlockReason.NO_SPECTRUM);
        lab.withdrawAll();
        lab.assertEmpty();
      }
    }
  }
}
