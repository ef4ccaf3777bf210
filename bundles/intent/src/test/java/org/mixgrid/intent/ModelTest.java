package org.mixgrid.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Segment;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Directionality;
import org.mixgrid.api.network.Mode;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Rate;
import org.mixgrid.pce.policy.PathOrder;
import org.mixgrid.pce.policy.PolicySettings;
import org.mixgrid.pce.policy.Reach;

/** The rules of docs/model.md that the worked examples do not reach. */
class ModelTest {
  @ParameterizedTest
  @CsvSource({
    // nodes, km, gbps, reach, format, slots, within reach
    "A* B*, 1500, 100, BLOCK, 16QAM, 2, true", "A* B*, 1500.001, 100, BLOCK, 8QAM, 2, true",
    "A* B*, 4000, 100, BLOCK, BPSK, 6, true", "A* B*, 3000, 400, BLOCK, QPSK, 16, true",
    "A* B*, 3000, 400, IGNORE, QPSK, 12, false", "A* B, 4000, 100, IGNORE, QPSK, 3, false",
    "A B, 4000, 40, IGNORE, QPSK, 4, false", "A B*, 100, 400, BLOCK, QPSK, 16, true",
    "A B*, 100, 100, BLOCK, 16QAM, 4, true", "A* B*, 100, 101, BLOCK, 32QAM, 3, true"
  })
  void theModeOfOneLink(
      String nodes,
      String km,
      double gbps,
      Reach reach,
      String format,
      int slots,
      boolean withinReach) {
    try (Lab lab =
        new Lab(Lab.network(nodes, "A-B " + km), PolicySettings.DEFAULT.withReach(reach))) {
      Segment segment = lab.add("A", "B", gbps).segments().get(0);
      assertThat(
              List.of(
                  segment.format(), segment.links().get(0).window().slots(), segment.withinReach()))
          .isEqualTo(List.of(format, slots, withinReach));
    }
  }

  @Test
  void eachReasonForBlocking() {
    try (Lab lab = new Lab(Lab.network("A* B C D", "A-B 4000", "B-C 10 4"))) {
      assertThat(lab.blocked("A", "D", 100)).isEqualTo(BlockReason.NO_ROUTE);
      assertThat(lab.blocked("A", "B", 100))
          .as("BPSK reaches, but is too wide for B")
          .isEqualTo(BlockReason.OUT_OF_REACH);
      assertThat(lab.blocked("B", "C", 200)).isEqualTo(BlockReason.NO_SPECTRUM);
      lab.assertEmpty();
    }
  }

  @Test
  void aRegeneratorStartsASegmentWithItsOwnModeAndSlot() {
    try (Lab lab = new Lab(Lab.network("A* B* C*", "A-B 3400", "B-C 500"))) {
      lab.add("B", "C", 40);
      Lightpath lightpath = lab.add("i", "A", "C", 200);
      assertThat(lightpath.segments())
          .extracting(Segment::format, Segment::firstSlot)
          .containsExactly(tuple("QPSK", 0), tuple("32QAM", 1));
      assertThat(lightpath.regenerators()).containsExactly("B");
      assertThat(lightpath.conversions()).isEmpty();
      assertThat(lab.channels("B"))
          .filteredOn(channel -> channel.intent().equals("i"))
          .hasSize(4)
          .allMatch(channel -> channel.in().equals("add-drop") || channel.out().equals("add-drop"));
    }
  }

  @Test
  void theLongestRunMayPassAShorterOneThatHasNoMode() {
    // A-B-C is all fixed and beyond 3500 km; the flex node D brings 40G BPSK, which reaches 6000.
    try (Lab lab =
        new Lab(Lab.network("A B C D* E", "A-B 2000", "B-C 2000", "C-D 100", "D-E 3000"))) {
      assertThat(lab.add("A", "E", 40).regenerators()).containsExactly("D");
    }
  }

  @Test
  void aBaseModeThatCannotPassAFixedNodeGivesWayToTheFixedGridMode() {
    Catalogue wide =
        new Catalogue(3500, List.of(new Rate(100, 1, List.of(new Mode("BPSK", 6, 9000, true)))));
    try (Lab lab = new Lab(Lab.network("A* B", "A-B 100"), Lab.PAPER, wide)) {
      assertThat(lab.add("A", "B", 100).spectrumGHz()).isEqualTo(50);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "spf+ff, A B",
    "ksp+ff, A B",
    "sedra+ff, A F B",
    "msf+ff, A X Y B",
    "lsohf+ff, A Z B"
  })
  void eachRoutingHasItsOwnFavourite(String policy, String route) {
    Network network =
        Lab.network(
            "A* B* F* X Y Z",
            "A-B 3200 40",
            "A-F 100 40",
            "F-B 100 40",
            "A-X 9 300",
            "X-Y 9 300",
            "Y-B 9 300",
            "A-Z 9",
            "Z-B 9");
    try (Lab lab = new Lab(network, PolicySettings.DEFAULT.withPathOrder(PathOrder.HOPS))) {
      assertThat(
              String.join(
                  " ",
                  lab.submit(IntentRequest.of("A", "B", 400).withPolicy(policy))
                      .lightpath()
                      .nodes()))
          .isEqualTo(route);
    }
  }

  @Test
  void spfHasNoSecondCandidate() {
    try (Lab lab =
        new Lab(
            Lab.network("A B C", "A-B 10 4", "A-C 10", "C-B 10"),
            PolicySettings.DEFAULT.withPolicy("spf+ff"))) {
      lab.add("A", "B", 100);
      assertThat(lab.blocked("A", "B", 100)).isEqualTo(BlockReason.NO_SPECTRUM);
    }
  }

  @Test
  void rsafPrefersSlotsThatWereHeldBeforeAndRfUsesEveryFit() {
    try (Lab lab = new Lab(Lab.network("A B C", "A-B 10 16", "B-C 10 16"))) {
      lab.add("A", "B", 100);
      lab.add("i", "A", "C", 100);
      lab.withdraw("i");
      assertThat(
              lab.intents()
                  .explain(IntentRequest.of("B", "C", 100).withPolicy("sedra+ff"))
                  .lightpath()
                  .segments()
                  .get(0)
                  .firstSlot())
          .isZero();
      assertThat(lab.add("B", "C", 100).segments().get(0).firstSlot()).isEqualTo(4);
      Set<Integer> drawn = new HashSet<>();
      for (int i = 0; i < 60; i++) {
        drawn.add(
            lab.submit(IntentRequest.of("B", "C", 100).withKey("r").withPolicy("ksp+rf"))
                .lightpath()
                .segments()
                .get(0)
                .firstSlot());
        lab.withdraw("r");
      }
      assertThat(drawn).containsExactlyInAnyOrder(0, 8, 12);
    }
  }

  @Test
  void eachDirectionOfAUnidirectionalLinkHasItsOwnSpectrum() {
    try (Lab lab =
        new Lab(Lab.network("A B", "A-B 10 4").withLightpaths(Directionality.UNIDIRECTIONAL))) {
      lab.add("A", "B", 100);
      assertThat(lab.channels("A"))
          .extracting(MediaChannel::in, MediaChannel::out)
          .containsExactly(tuple("add-drop", "A-B"));
      assertThat(lab.add("B", "A", 100).segments().get(0).firstSlot()).isZero();
      assertThat(lab.blocked("A", "B", 100)).isEqualTo(BlockReason.NO_SPECTRUM);
    }
  }
}
