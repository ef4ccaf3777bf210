package org.mixgrid.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.device.Fault;
import org.mixgrid.api.device.TransceiverReading;
import org.mixgrid.api.device.Tuning;
import org.mixgrid.api.event.Event;
import org.mixgrid.api.intent.AuditProblem;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.api.intent.CandidateReport;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Move;
import org.mixgrid.api.intent.PathReport;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.intent.Signal;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.LinkStatus;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.api.network.Transceiver;
import org.mixgrid.driver.emulated.Terminal;
import org.mixgrid.intent.store.Store;
import org.mixgrid.pce.policy.PolicySettings;

@Timeout(60)
class TransceiversTest {
  private static final long F = SlotRange.ORIGIN_MHZ;
  private static final Network SQUARE =
      Lab.network("A* B* C* D*", "A-B 100", "B-C 100", "A-D 200", "D-C 200");

  @Test
  void aConversionTakesOneTransceiverOnItsNarrowSideAndTwoOnItsWideOne() {
    try (Lab lab =
        new Lab(
            Inventories.with(
                Lab.network("X A* B* C", "X-A 100", "A-B 100", "B-C 100"), 3, "X", "A", "B", "C"),
            Lab.PAPER)) {
      Lightpath path = lab.add("X", "B", 200);
      assertThat(path.carriers())
          .extracting(each -> each.node() + " " + each.transceiver() + " " + (each.centreMHz() - F))
          .containsExactly(
              "X t1 25000", "X t2 75000", "A t1 25000", "A t2 75000", "A t3 37500", "B t1 37500");
      assertThat(lab.channels("A"))
          .filteredOn(each -> each.in().startsWith("p"))
          .extracting(each -> each.in() + " " + (each.upperMHz() - each.lowerMHz()))
          .containsExactlyInAnyOrder("p1 50000", "p2 50000", "p3 75000");
      assertThat(Inventories.lit(lab)).containsExactlyInAnyOrderElementsOf(Inventories.names(path));
      assertThat(lab.all()).extracting(Intent::signal).containsExactly(Signal.UP);
      assertThat(lab.audit()).isEmpty();
      lab.withdrawAll();
      assertThat(Inventories.lit(lab)).isEmpty();
      assertThat(Inventories.taken(lab)).isEmpty();
    }
  }

  @Test
  void theTransceiverWithTheFewestModesGoesFirstAndItsRangeMovesTheSlot() {
    Transceiver high =
        new Transceiver(
            "t2",
            null,
            null,
            null,
            "p2",
            0,
            F + 125_000,
            null,
            6250,
            List.of(Inventories.QPSK_100));
    try (Lab lab =
        new Lab(
            Inventories.with(
                Lab.network("A B", "A-B 100"),
                "A",
                Inventories.transceiver(1, Inventories.everyMode()),
                high,
                Inventories.transceiver(3, List.of(Inventories.QPSK_100))))) {
      assertThat(Stream.generate(() -> lab.add("A", "B", 100)).limit(3))
          .extracting(
              path ->
                  path.carriers().get(0).transceiver() + "@" + path.segments().get(0).firstSlot())
          .containsExactly("t3@0", "t1@4", "t2@8");
      lab.withdraw(lab.all().get(0).key());
      lab.withdraw(lab.all().get(1).key());
      lab.add("A", "B", 100);
      assertThat(lab.add("A", "B", 40).segments().get(0).firstSlot()).isEqualTo(8);
      assertThat(lab.blocked("A", "B", 100)).isEqualTo(BlockReason.NO_TRANSCEIVER);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mdra", "pack", "msf+rf"})
  void aRequestGoesRoundANodeThatHasRunOutOfRegenerators(String policy) {
    try (Lab lab =
        new Lab(
            Inventories.with(
                Lab.network("A B C D", "A-B 3000", "B-C 3000", "A-D 3100", "D-C 3100"),
                3,
                "B",
                "D"),
            PolicySettings.DEFAULT.withPolicy(policy))) {
      assertThat(List.of(lab.add("A", "C", 100), lab.add("A", "C", 100)))
          .flatExtracting(Lightpath::regenerators)
          .containsExactlyInAnyOrder("B", "D");
      PathReport report = lab.intents().explain(IntentRequest.of("A", "C", 100));
      assertThat(report.reason()).isEqualTo(BlockReason.NO_TRANSCEIVER);
      assertThat(report.candidates())
          .extracting(CandidateReport::verdict, CandidateReport::node)
          .containsExactly(
              tuple(CandidateReport.Verdict.NO_TRANSCEIVER, "B"),
              tuple(CandidateReport.Verdict.NO_TRANSCEIVER, "D"));
    }
  }

  @Test
  void aBackupTakesItsOwn() {
    try (Lab lab = new Lab(Inventories.with(SQUARE, 3, "A", "C"))) {
      IntentRequest request = IntentRequest.of("A", "C", 100).withProtection(Protection.LINK);
      assertThat(Inventories.names(lab.submit(request).backup())).containsExactly("A:t2", "C:t2");
      assertThat(catchThrowableOfType(BlockedException.class, () -> lab.submit(request)).reason())
          .isEqualTo(BlockReason.NO_TRANSCEIVER);
    }
  }

  @Test
  void restorationReusesTheEndsAndAFailedIntentKeepsThem() {
    try (Lab lab = new Lab(Inventories.with(SQUARE, 2, "A", "C"))) {
      lab.add("gone", "A", "C", 100);
      lab.add("x", "A", "C", 100);
      lab.withdraw("gone");
      lab.setLink("A-B", false);
      assertThat(Inventories.names(lab.intent("x").lightpath())).containsExactly("A:t2", "C:t2");
      lab.setLink("A-D", false);
      assertThat(lab.intent("x").signal()).isEqualTo(Signal.DOWN);
      assertThat(Inventories.taken(lab)).containsExactly("A:t2", "C:t2");
      assertThat(Inventories.lit(lab)).isEmpty();
      lab.setLink("A-B", true);
      assertThat(Inventories.lit(lab)).containsExactly("A:t2", "C:t2");
    }
  }

  @Test
  void aHungNodeOnTheOldRouteDoesNotKeepTheEnds() {
    try (Lab lab =
        new Lab(
            Inventories.with(SQUARE, 1, "A", "C"),
            PolicySettings.DEFAULT,
            Catalogue.BUILT_IN,
            Lab.NO_REPAIRS.withDeviceTimeLimit(Duration.ofMillis(50)))) {
      lab.add("x", "A", "C", 100);
      lab.inject("B", Fault.HANG);
      lab.setLink("A-B", false);
      assertThat(lab.intent("x").lightpath().nodes()).containsExactly("A", "D", "C");
    }
  }

  @Test
  void aRefusalLeavesNoLaserOnAndOneThatStaysOnStaysTaken() {
    try (Lab lab = new Lab(Inventories.with(SQUARE, 1, "A", "C"))) {
      lab.inject("B", Fault.REJECT);
      assertThatThrownBy(() -> lab.add("A", "C", 100)).isInstanceOf(DeviceException.class);
      assertThat(Inventories.taken(lab)).isEmpty();
      assertThat(Inventories.lit(lab)).isEmpty();
      lab.inject("B", Fault.NONE);
      lab.add("x", "A", "C", 100);
      lab.inject("C", Fault.REJECT);
      lab.withdraw("x");
      assertThat(Inventories.taken(lab)).containsExactly("C:t1");
      assertThat(lab.audit())
          .extracting(AuditProblem::kind)
          .contains(AuditProblem.Kind.STRAY_LASER);
      lab.inject("C", Fault.NONE);
      assertThat(Inventories.taken(lab)).isEmpty();
      lab.assertEmpty();
    }
  }

  @Test
  void repairRetunesAndPutsStrayLasersOut() {
    try (Lab lab = new Lab(Inventories.with(SQUARE, 2, "A", "C"))) {
      lab.add("x", "A", "C", 100);
      Terminal terminal = lab.driver.terminal("A");
      Map<String, Tuning> wrong =
          Map.of("t1", new Tuning(F + 500_000, 1, 0), "t2", new Tuning(F + 600_000, 1, 0));
      assertThatThrownBy(() -> terminal.tune(wrong)).hasMessageContaining("while it is on");
      terminal.switchLasers(List.of("t1"), false);
      terminal.tune(wrong);
      terminal.switchLasers(wrong.keySet(), true);
      assertThat(lab.audit())
          .extracting(AuditProblem::kind)
          .containsExactly(AuditProblem.Kind.MISTUNED_TRANSCEIVER, AuditProblem.Kind.STRAY_LASER);
      assertThat(lab.intent("x").signal()).isEqualTo(Signal.PENDING);
      lab.controller.repairDevices();
      assertThat(lab.audit()).isEmpty();
      assertThat(lab.intent("x").signal()).isEqualTo(Signal.UP);
    }
  }

  @Test
  void readingsFollowTheModel() {
    try (Lab lab =
        new Lab(Inventories.with(Lab.network("A* B* C*", "A-B 160", "B-C 300"), 1, "A", "C"))) {
      lab.add("A", "C", 100);
      Map<TransceiverReading.Figure, Double> figures =
          lab.controller.devices().device("C").transceivers().get(0).figures();
      assertThat(figures)
          .containsEntry(TransceiverReading.Figure.OSNR_DB, 21.36)
          .containsEntry(TransceiverReading.Figure.ESNR_DB, 17.28);
      // 3/8 erfc(sqrt(53.42 / 10)), for 16QAM.
      assertThat(figures.get(TransceiverReading.Figure.PRE_FEC_BER))
          .isCloseTo(4.05e-4, withinPercentage(8));
    }
  }

  @Test
  void aNewNetworkCannotTakeAwayWhatIsInUse() {
    try (Lab lab = new Lab(Inventories.with(SQUARE, 2, "A"))) {
      lab.add("x", "A", "C", 100);
      NetworkService service = lab.controller.network();
      for (Network worse :
          List.of(
              SQUARE,
              Inventories.with(
                  SQUARE, "A", Inventories.transceiver(1, List.of(Inventories.QPSK_100))))) {
        assertThatThrownBy(() -> service.replace(worse, "test"))
            .isInstanceOf(ConflictException.class)
            .hasMessageContainingAll("\"x\"", "\"t1\"");
      }
      assertThatThrownBy(
              () ->
                  service.replace(
                      Inventories.with(
                          SQUARE,
                          "B",
                          Inventories.transceiver(
                              1, List.of(new Transceiver.Setting(100, "QSPK", 4, null)))),
                      "test"))
          .hasMessageContainingAll("node \"B\"", "modes[0]", "QSPK");
      service.replace(Inventories.with(SQUARE, 1, "A", "C"), "test");
      assertThat(Inventories.taken(lab)).containsExactly("A:t1");
      assertThat(lab.audit()).isEmpty();
    }
  }

  @Test
  void aDriverWithoutTransceiversIsNotGivenAny() {
    assertThatThrownBy(
            () ->
                new Lab(
                    new ControllerSetup(
                        Inventories.with(SQUARE, 1, "A"),
                        Catalogue.BUILT_IN,
                        PolicySettings.DEFAULT,
                        Lab.NO_REPAIRS),
                    Store.NONE,
                    driver -> Lab.intercepting(driver, node -> false, () -> {})))
        .hasMessageContaining("cannot drive transceiver \"t1\"");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aDrainAndAReversionAreHitlessOnlyWithSpareTransceivers(int count)
      throws InterruptedException {
    try (Lab lab =
        new Lab(
            Inventories.with(SQUARE, count, "A", "C"),
            PolicySettings.DEFAULT,
            Catalogue.BUILT_IN,
            Lab.NO_REPAIRS.withWaitToRestore(Duration.ZERO))) {
      lab.submit(IntentRequest.of("A", "C", 100).withKey("x").withRevert(true));
      assertThat(lab.controller.network().drain("A-B", "test"))
          .extracting(Move::intent, Move::hitless)
          .containsExactly(tuple("x", count == 2));
      assertThat(lab.controller.network().link("A-B").cause()).isEqualTo(LinkStatus.Cause.OPERATOR);
      assertThat(Inventories.taken(lab)).containsExactly("A:t" + count, "C:t" + count);
      long before = lab.controller.events().lastId();
      lab.setLink("A-B", true);
      assertThat(lab.controller.events().after(before, Duration.ZERO))
          .extracting(Event::type, Event::hitless)
          .contains(tuple(Event.Type.INTENT_REVERTED, count == 2));
      assertThat(Inventories.lit(lab)).containsExactly("A:t1", "C:t1");
      assertThat(lab.audit()).isEmpty();
    }
  }

  @Test
  void aDrainThatCannotMoveAllChangesNothing() {
    try (Lab lab = new Lab(SQUARE)) {
      lab.add("free", "A", "C", 400);
      for (IntentRequest stuck :
          List.of(
              IntentRequest.of("A", "B", 100).withPinned(true),
              IntentRequest.of("A", "C", 100).withProtection(Protection.LINK))) {
        lab.submit(stuck.withKey("stuck"));
        List<Intent> before = lab.all();
        assertThatThrownBy(() -> lab.controller.network().drain("A-B", "test"))
            .isInstanceOf(ConflictException.class)
            .hasMessageContaining("\"stuck\"");
        assertThat(lab.all()).isEqualTo(before);
        assertThat(lab.controller.network().link("A-B").up()).isTrue();
        lab.withdraw("stuck");
      }
    }
  }

  @Test
  void anInventoryThatIsLargeEnoughChangesNoDecision() {
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      Network network = Lab.randomNetwork(random);
      PolicySettings settings =
          PolicySettings.DEFAULT
              .withPolicy(List.of("mdra", "pack", "ksp+rf").get(seed % 3))
              .withMoves(seed / 3);
      try (Lab plain = new Lab(network, settings);
          Lab equipped =
              new Lab(
                  Inventories.with(
                      network, 150, network.nodes().stream().map(Node::id).toArray(String[]::new)),
                  settings)) {
        for (int step = 0; step < 40; step++) {
          IntentRequest request = Lab.randomRequest(random, network).withKey("k" + step);
          assertThat(outcome(equipped, request)).isEqualTo(outcome(plain, request));
        }
        assertThat(equipped.audit()).isEmpty();
        assertThat(equipped.all()).allMatch(intent -> intent.signal() == Signal.UP);
      }
    }
  }

  private static Object outcome(Lab lab, IntentRequest request) {
    try {
      return lab.submit(request).lightpath().segments();
    } catch (BlockedException e) {
      return e.reason();
    }
  }
}
