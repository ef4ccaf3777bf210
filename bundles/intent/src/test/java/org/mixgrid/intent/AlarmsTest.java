package org.mixgrid.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mixgrid.api.event.Event;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.IntentState;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.network.Alarm;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.DeviceAccess;
import org.mixgrid.api.network.LineSettings;
import org.mixgrid.api.network.Network;
import org.mixgrid.intent.alarm.Correlator;
import org.mixgrid.intent.alarm.LinePort;
import org.mixgrid.intent.model.Deployment;
import org.mixgrid.intent.model.IntentRecord;
import org.mixgrid.intent.model.LinkStates;
import org.mixgrid.intent.model.Plant;
import org.mixgrid.intent.model.Signals;
import org.mixgrid.intent.state.State;
import org.mixgrid.pce.policy.PolicySettings;
import org.mixgrid.topology.Topology;

@Timeout(20)
class AlarmsTest {
  private static final Network RING =
      Lab.network(
          "A* B* C* D* E* F*", "A-B 100", "B-C 100", "C-D 100", "A-E 400", "E-F 400", "F-D 400");
  private static final Network DARK_RING =
      RING.withNodes(
          RING.nodes().stream()
              .map(
                  node ->
                      node.withDevice(
                          new DeviceAccess(
                              "emulated",
                              null,
                              null,
                              null,
                              null,
                              Map.of(),
                              new LineSettings(null, null, List.of("LOS"), null, false))))
              .toList());

  private static Lab lab(Network network, int holdOffMillis, Duration waitToRestore) {
    return new Lab(
        network,
        PolicySettings.DEFAULT,
        Catalogue.BUILT_IN,
        Lab.NO_REPAIRS
            .withHoldOff(Duration.ofMillis(holdOffMillis))
            .withWaitToRestore(waitToRestore));
  }

  private static void cut(Lab lab, String link, boolean cut) {
    lab.controller.devices().injectCut(link, cut, "test");
  }

  private static List<String> down(Lab lab) {
    return lab.controller.network().links(null, 99).stream()
        .filter(link -> !link.up())
        .map(link -> link.link().id() + " " + link.cause())
        .toList();
  }

  private static boolean runsOver(Lab lab, String node) {
    Lightpath path = lab.intent("x").lightpath();
    return path != null
        && path.nodes().contains(node)
        && lab.intent("x").state() == IntentState.INSTALLED;
  }

  @ParameterizedTest
  @ValueSource(strings = {"A-B", "B-C", "C-D"})
  void onlyTheCutLinkGoesDownAndItReturnsWithItsIntent(String link) throws InterruptedException {
    for (Network network : List.of(RING, DARK_RING, Inventories.with(DARK_RING, 1, "A", "D"))) {
      try (Lab lab = lab(network, 5, Duration.ofMillis(20))) {
        lab.submit(IntentRequest.of("A", "D", 100).withKey("x").withRevert(true));
        cut(lab, link, true);
        Lab.await(
            () ->
                runsOver(lab, "E")
                    && lab.controller.network().alarms().size() == 2
                    && lab.controller.network().alarms().stream()
                        .allMatch(alarm -> alarm.cause() == Alarm.Cause.CUT));
        assertThat(down(lab)).containsExactly(link + " LOS");
        cut(lab, link, false);
        Lab.await(
            () ->
                runsOver(lab, "B")
                    && lab.controller.events().counts().get(Event.Type.INTENT_REVERTED) > 0
                    && lab.controller.network().alarms().isEmpty());
        assertThat(lab.controller.events().counts())
            .containsEntry(Event.Type.LINK_DOWN, 1L)
            .containsEntry(Event.Type.LINK_UP, 1L)
            .containsEntry(Event.Type.INTENT_REVERTED, 1L);
      }
    }
  }

  @Test
  void aFlappingLinkGoesDownOnce() throws InterruptedException {
    try (Lab lab = lab(RING, 0, Duration.ofHours(1))) {
      lab.add("x", "A", "D", 100);
      for (int flap = 0; flap < 10; flap++) {
        cut(lab, "B-C", true);
        Lab.await(() -> runsOver(lab, "E") && lab.controller.network().alarms().size() == 2);
        cut(lab, "B-C", false);
        Lab.await(() -> lab.controller.network().alarms().isEmpty());
      }
      assertThat(lab.controller.events().counts())
          .containsEntry(Event.Type.LINK_DOWN, 1L)
          .containsEntry(Event.Type.LINK_UP, 0L)
          .containsEntry(Event.Type.INTENT_RESTORED, 1L);
    }
  }

  @Test
  void aLossShorterThanTheHoldOffIsNoCut() throws InterruptedException {
    try (Lab lab = lab(RING, 3_600_000, Duration.ZERO)) {
      cut(lab, "B-C", true);
      Lab.await(() -> lab.controller.network().alarms().size() == 2);
      assertThat(lab.controller.network().alarms())
          .allMatch(alarm -> alarm.cause() == Alarm.Cause.PENDING);
      cut(lab, "B-C", false);
      Lab.await(() -> lab.controller.network().alarms().isEmpty());
      assertThat(lab.controller.events().counts().values()).containsOnly(0L);
    }
  }

  @Test
  void anOperatorsLinkStaysDownWhileTheOthersReturn() throws InterruptedException {
    try (Lab lab = lab(RING, 0, Duration.ZERO)) {
      List<String> links = List.of("A-B", "C-D");
      links.forEach(link -> cut(lab, link, true));
      Lab.await(() -> down(lab).size() == 2);
      lab.setLink("A-B", false);
      links.forEach(link -> cut(lab, link, false));
      Lab.await(() -> down(lab).size() == 1 && lab.controller.network().alarms().isEmpty());
      assertThat(down(lab)).containsExactly("A-B OPERATOR");
    }
  }

  /** The correlator on a controller's state, with the readings and the time in the test's hands. */
  @Test
  void darknessAndSilenceAreNoEvidence() {
    Instant start = Instant.EPOCH;
    Instant[] now = {start.plusSeconds(10)};
    Topology topology = new Topology(DARK_RING);
    State state =
        new State(
            new Plant(topology, Catalogue.BUILT_IN, LinkStates.ALL_UP),
            new Signals(),
            () -> now[0]);
    try (Lab lab = new Lab(RING)) {
      state.adopt(
          List.of(
              IntentRecord.of(IntentRequest.of("A", "D", 100).withKey("x"), null)
                  .withLit(List.of(Deployment.compile("x", lab.add("A", "D", 100), topology)))));
    }
    Correlator correlator = new Correlator(Duration.ofSeconds(1), start);
    BiConsumer<LinePort, Boolean> report =
        (port, lost) ->
            correlator.note(
                port.node(),
                List.of(port.link()),
                lost == null ? Map.of() : Map.of(port.link(), lost),
                now[0],
                now[0]);
    BiPredicate<LinePort, Integer> isCutAfter =
        (port, seconds) -> {
          now[0] = now[0].plusSeconds(seconds);
          return state.read(view -> correlator.judge(port, view, now[0]));
        };
    LinePort first = new LinePort("B", "A-B");
    LinePort second = new LinePort("C", "B-C");

    report.accept(first, true);
    report.accept(second, true);
    assertThat(isCutAfter.test(first, 5)).as("its laser may be warming up").isFalse();
    assertThat(isCutAfter.test(first, 120)).as("it has had its time").isTrue();
    assertThat(isCutAfter.test(second, 0)).isFalse();
    assertThat(correlator.alarms())
        .extracting(Alarm::link, Alarm::cause, Alarm::cutLink)
        .contains(tuple("B-C", Alarm.Cause.DARK, "A-B"));
    report.accept(first, null);
    assertThat(isCutAfter.test(first, 5)).isFalse();
    assertThat(isCutAfter.test(second, 0)).as("nothing is known upstream").isFalse();
    report.accept(first, false);
    assertThat(isCutAfter.test(second, 0)).as("its alarm may clear later").isFalse();
    assertThat(isCutAfter.test(second, 1)).isTrue();
  }
}
