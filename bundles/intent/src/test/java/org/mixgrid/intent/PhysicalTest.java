package org.mixgrid.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.intent.AuditProblem;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.api.intent.CandidateReport;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.intent.Segment;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Mode;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.api.network.Optics;
import org.mixgrid.api.network.Physical;
import org.mixgrid.api.network.Physical.Field;
import org.mixgrid.api.network.Rate;
import org.mixgrid.pce.policy.PolicySettings;

/** The controller under a catalogue that is judged by GSNR. */
class PhysicalTest {
  private static final Catalogue BY_GSNR =
      catalogue(mode("QPSK", 4, 12, true), mode("16QAM", 2, 17, false));
  private static final Network RING = Lab.network("A* B* C*", "A-B 300", "B-C 2500", "A-C 2500");

  private static Mode mode(String format, int slots, double osnrDb, boolean base) {
    return new Mode(
        format,
        slots,
        Mode.UNLIMITED_KM,
        base,
        new Optics(slots * 8, osnrDb, null, List.of(), List.of(), List.of()));
  }

  private static Catalogue catalogue(Mode... modes) {
    return new Catalogue(0, List.of(new Rate(100, 1, List.of(modes))));
  }

  private static Network with(Network network, Field field, double value) {
    return new Network(
        network.name(),
        network.slots(),
        network.lightpaths(),
        network.nodes(),
        network.links(),
        new Physical(Map.of(field, value)));
  }

  private static Lab lab(Network network) {
    return new Lab(
        network, PolicySettings.DEFAULT, BY_GSNR, Lab.NO_REPAIRS.withWaitToRestore(Duration.ZERO));
  }

  @Test
  void restorationTakesAStrongerModeAndARegenerator() {
    try (Lab lab = lab(with(RING, Field.MARGIN_DB, 1))) {
      assertThat(lab.add("k", "A", "B", 100).segments())
          .extracting(Segment::format)
          .containsExactly("16QAM");
      assertThat(lab.intents().explain(IntentRequest.of("A", "B", 100)).candidates().get(1).why())
          .matches(".*without any, QPSK is [\\d.]+ dB short");
      lab.setLink("A-B", false);
      assertThat(lab.intent("k").lightpath().segments())
          .hasSize(2)
          .allMatch(
              segment -> segment.format().equals("QPSK") && segment.quality().marginDb() >= 0);
    }
  }

  @Test
  void agedFibreIsAcceptedAndWarnedOf() {
    try (Lab lab = lab(RING)) {
      Lightpath before = lab.add("k", "A", "B", 100);
      lab.controller.network().replace(with(RING, Field.LOSS_DB_PER_KM, 0.3), "test");
      Lightpath after = lab.intent("k").lightpath();
      assertThat(after.links()).isEqualTo(before.links());
      assertThat(after.segments().get(0).withinReach()).isFalse();
      assertThat(lab.audit()).isEmpty();
      assertThat(lab.controller.audit().warnings())
          .extracting(AuditProblem::intent)
          .containsExactly("k");

      CandidateReport far =
          lab.intents().explain(IntentRequest.of("A", "C", 100)).candidates().get(0);
      assertThat(far.why())
          .contains(
              String.format(
                  Locale.ROOT,
                  "on link A-C alone, QPSK is %.2f dB short",
                  -far.quality().marginDb()));

      lab.controller.network().replace(RING, "test");
      assertThat(lab.intent("k").lightpath()).isEqualTo(before);
      assertThat(lab.controller.audit().warnings()).isEmpty();
    }
  }

  @Test
  void anIntentDoesNotReturnToAHomeThatHasLostItsMargin() {
    Network square = Lab.network("A* B* C*", "A-B 300", "B-C 300", "A-C 300");
    try (Lab lab = lab(square)) {
      lab.submit(IntentRequest.of("A", "B", 100).withKey("k").withRevert(true));
      lab.setLink("A-B", false);
      lab.controller.network().replace(with(square, Field.LOSS_DB_PER_KM, 0.3), "test");
      lab.setLink("A-B", true);
      assertThat(lab.intent("k").lightpath().nodes()).hasSize(3);
      lab.controller.network().replace(square, "test");
      assertThat(lab.intent("k").lightpath().nodes()).hasSize(2);
    }
  }

  @Test
  void aNewCatalogueMustKeepEachLiveMode() {
    try (Lab lab = lab(RING)) {
      NetworkService service = lab.controller.network();
      double margin = lab.add("k", "A", "B", 100).segments().get(0).quality().marginDb();
      assertThatThrownBy(
              () -> service.replaceIf(null, RING, catalogue(mode("QPSK", 4, 12, true)), "test"))
          .isInstanceOf(ConflictException.class)
          .hasMessageContaining("its mode, 16QAM, would be gone");
      service.replaceIf(null, RING, catalogue(mode("16QAM", 2, 16, true)), "test");
      assertThat(lab.intent("k").lightpath().segments().get(0).quality().marginDb())
          .isCloseTo(margin + 1, within(1e-9));
      assertThat(lab.blocked("A", "C", 100)).isEqualTo(BlockReason.OUT_OF_REACH);
    }
  }

  @Test
  void whateverIsChosenHasAMarginAndMeasuresTheSameAgain() {
    Random random = new Random(1);
    Catalogue twins =
        catalogue(
            mode("QPSK", 4, 11, true), mode("QPSK", 3, 13, false), mode("16QAM", 2, 17, false));
    for (int round = 0; round < 30; round++) {
      Network network = Lab.randomNetwork(random);
      try (Lab lab =
          new Lab(
              network,
              PolicySettings.DEFAULT.withMoves(2).withPolicy(round % 2 == 0 ? "pack" : "mdra"),
              twins)) {
        for (int request = 0; request < 40; request++) {
          IntentRequest ends = Lab.randomRequest(random, network);
          try {
            lab.submit(
                IntentRequest.of(ends.source(), ends.destination(), 100)
                    .withProtection(Protection.values()[random.nextInt(3)]));
          } catch (BlockedException blocked) { // Only what fits is of interest.
          }
        }
        List<Intent> before = lab.all();
        assertThat(lab.controller.audit().warnings()).isEmpty();
        lab.controller.network().replace(network, "test");
        assertThat(lab.all()).containsAll(before);
      }
    }
  }
}
