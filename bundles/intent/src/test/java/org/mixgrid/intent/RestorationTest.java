package org.mixgrid.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.device.Fault;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.event.Event;
import org.mixgrid.api.event.EventService;
import org.mixgrid.api.intent.AuditProblem;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.IntentState;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.pce.policy.PolicySettings;

class RestorationTest {
  private static final ControllerSetup.Timing IMPATIENT =
      new ControllerSetup.Timing(Duration.ofMillis(100), Duration.ofDays(1));

  private static IntentRequest request(
      String key, String source, String destination, Protection protection) {
    return IntentRequest.of(source, destination, 100).withKey(key).withProtection(protection);
  }

  private static Intent intent(Lab lab, String key) {
    return lab.intents().intent(key).orElseThrow();
  }

  private static void setLink(Lab lab, String link, boolean up) {
    lab.controller.network().setLinkState(link, up, "test");
    assertThat(lab.audit()).isEmpty();
  }

  @Test
  void theHighestRateIsRestoredFirstAndTheRestWhenSpectrumOrALinkReturns() {
    try (Lab lab = new Lab(Lab.network("A B C", "A-B 10", "A-C 10 8", "C-B 10 8"))) {
      lab.add("a-small", "A", "B", 100);
      lab.add("b-large", "A", "B", 200);
      setLink(lab, "A-B", false);
      assertThat(intent(lab, "b-large").lightpath().nodes()).containsExactly("A", "C", "B");
      assertThat(intent(lab, "a-small").state()).isEqualTo(IntentState.FAILED);
      assertThat(intent(lab, "a-small").failure().reason()).isEqualTo(BlockReason.NO_SPECTRUM);
      lab.withdraw("b-large");
      assertThat(intent(lab, "a-small").state()).isEqualTo(IntentState.INSTALLED);
      setLink(lab, "A-C", false);
      assertThat(intent(lab, "a-small").failure().reason()).isEqualTo(BlockReason.NO_ROUTE);
      setLink(lab, "A-B", true);
      assertThat(intent(lab, "a-small").lightpath().nodes()).containsExactly("A", "B");
      assertThat(intent(lab, "a-small").failure()).isNull();
    }
  }

  @Test
  void aCutSwitchesToTheBackupAsItIsAndANewOneFollows() {
    try (Lab lab = new Lab(Lab.network("A B", "A-B 10", "A-B 20"))) {
      Intent before = lab.submit(request("p", "A", "B", Protection.NODE));
      setLink(lab, "A-B", false);
      assertThat(intent(lab, "p"))
          .extracting(Intent::state, Intent::lightpath, Intent::backup)
          .containsExactly(IntentState.INSTALLED, before.backup(), null);
      setLink(lab, "A-B", true);
      assertThat(intent(lab, "p").backup()).isEqualTo(before.lightpath());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"LINK", "NODE"})
  void aTrapStillGivesAPairWithOneCandidate(Protection protection) {
    try (Lab lab =
        new Lab(
            Lab.network("S A B T", "S-A 1", "A-B 1", "B-T 1", "S-B 9", "A-T 9"),
            PolicySettings.DEFAULT.withK(1))) {
      Intent intent = lab.submit(request("p", "S", "T", protection));
      assertThat(List.of(intent.lightpath().nodes(), intent.backup().nodes()))
          .containsExactlyInAnyOrder(List.of("S", "A", "T"), List.of("S", "B", "T"));
    }
  }

  @Test
  void aBowTieHasNoNodeDisjointPair() {
    try (Lab lab =
        new Lab(Lab.network("S A M B T", "S-M 1", "S-A 1", "A-M 1", "M-T 1", "M-B 1", "B-T 1"))) {
      assertThatThrownBy(() -> lab.submit(request("p", "S", "T", Protection.NODE)))
          .hasMessageContaining("no-route: there is no pair of node-disjoint paths");
      lab.assertEmpty();
      Intent intent = lab.submit(request("p", "S", "T", Protection.LINK));
      assertThat(intent.lightpath().links().stream().map(LinkWindow::link).toList())
          .doesNotContainAnyElementsOf(
              intent.backup().links().stream().map(LinkWindow::link).toList());
      assertThat(lab.audit()).isEmpty();
    }
  }

  @Test
  void aHungDeviceFailsOneIntentAndItsSlotsWaitUntilItsChannelsAreGone() {
    try (Lab lab =
        new Lab(
            Lab.network("A B C", "A-B 10", "B-C 10"),
            PolicySettings.DEFAULT,
            Catalogue.BUILT_IN,
            IMPATIENT)) {
      lab.controller.devices().inject("C", Fault.HANG, "test");
      assertThatThrownBy(() -> lab.add("A", "C", 100))
          .isInstanceOf(DeviceException.class)
          .hasMessageContaining("\"C\" failed: no answer");
      assertThat(lab.all()).isEmpty();
      assertThat(lab.add("other", "A", "B", 100).segments().get(0).firstSlot()).isEqualTo(4);
      lab.withdraw("other");
      lab.controller.devices().inject("C", Fault.NONE, "test");
      lab.assertEmpty();
    }
  }

  @Test
  void restorationGoesAroundADeviceThatRefuses() {
    try (Lab lab = new Lab(Lab.network("A B C D", "A-B 1", "A-C 1", "C-B 1", "A-D 5", "D-B 5"))) {
      lab.add("k", "A", "B", 100);
      lab.controller.devices().inject("C", Fault.REJECT, "test");
      setLink(lab, "A-B", false);
      assertThat(intent(lab, "k").lightpath().nodes()).containsExactly("A", "D", "B");
    }
  }

  @Test
  void foreignChannelsStayKeepTheirSlotsAndAreReportedOutsideReservedSlots() {
    Network network =
        new Network(
            "n",
            Lab.network("A B").nodes(),
            List.of(new Link("A-B", "A", "B", 10, 400, List.of(new SlotRange(0, 4)))));
    try (Lab lab = new Lab(network)) {
      List<MediaChannel> foreign =
          List.of(
              new MediaChannel("add-drop", "A-B", 191_125_000, 191_175_000, null),
              new MediaChannel("add-drop", "A-B", 191_175_000, 191_225_000, null));
      lab.driver.roadm("A").change(List.of(), foreign);
      lab.controller.repairDevices();
      assertThat(lab.add("k", "A", "B", 100).segments().get(0).firstSlot()).isEqualTo(8);
      assertThat(lab.channels("A")).containsAll(foreign);
      assertThat(lab.audit())
          .extracting(AuditProblem::kind)
          .containsExactly(AuditProblem.Kind.FOREIGN_CHANNEL);
      lab.controller.devices().inject("A", Fault.WIPE, "test");
      lab.controller.repairDevices();
      assertThat(lab.audit()).isEmpty();
      assertThat(
              lab.submit(IntentRequest.of("A", "B", 100).withPolicy("ksp+ff"))
                  .lightpath()
                  .segments()
                  .get(0)
                  .firstSlot())
          .isEqualTo(4);
    }
  }

  @Test
  void aReaderThatFallsBehindIsToldToStartAgain() throws InterruptedException {
    try (Lab lab = new Lab(Lab.network("A B", "A-B 10"))) {
      EventService events = lab.controller.events();
      long start = events.lastId();
      lab.add("k", "A", "B", 100);
      setLink(lab, "A-B", false);
      assertThat(events.after(start, Duration.ZERO))
          .extracting(Event::type)
          .containsExactly(
              Event.Type.INTENT_INSTALLED, Event.Type.LINK_DOWN, Event.Type.INTENT_FAILED);
      for (int i = 0; i < 5000; i++) {
        lab.controller.network().setLinkState("A-B", i % 2 == 0, "test");
      }
      assertThat(events.after(start, Duration.ZERO))
          .extracting(Event::type)
          .containsExactly(Event.Type.RESET);
    }
  }
}
