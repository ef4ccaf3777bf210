package org.mixgrid.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.mixgrid.api.device.Fault;
import org.mixgrid.api.event.Event;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.IntentState;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Holding;
import org.mixgrid.api.network.Network;
import org.mixgrid.driver.emulated.EmulatedDriver;
import org.mixgrid.pce.policy.PolicySettings;

@Timeout(60)
class ReversionTest {
  private static final Network RING = Lab.network("A B C", "A-B 10", "A-C 10", "C-B 10");
  private static final IntentRequest HOMING =
      IntentRequest.of("A", "B", 100).withKey("k").withRevert(true);

  private final AtomicReference<Instant> now =
      new AtomicReference<>(Instant.parse("2030-01-01T00:00:00Z"));
  private final ControllerSetup.Timing timing =
      new ControllerSetup.Timing(
          Duration.ofSeconds(30),
          Duration.ofDays(1),
          Duration.ofSeconds(300),
          Duration.ZERO,
          now::get);
  private final MemoryStore store = new MemoryStore();

  @AfterEach
  void close() {
    store.close();
  }

  private Lab lab(Network network) {
    return new Lab(
        new ControllerSetup(network, Catalogue.BUILT_IN, PolicySettings.DEFAULT, timing),
        store,
        driver -> driver);
  }

  private void pass(Lab lab, int seconds) {
    now.set(now.get().plusSeconds(seconds));
    lab.controller.retryFailedIntents();
    assertThat(lab.audit()).isEmpty();
  }

  @Test
  void itsHomeIsKeptAndItReturnsOnceTheLinkHasHeldAlsoAcrossARestart() {
    Lightpath home;
    try (Lab lab = lab(RING)) {
      home = lab.submit(HOMING).lightpath();
      lab.add("stays", "A", "B", 100);
      lab.setLink("A-B", false);
      assertThat(lab.intent("k").lightpath().nodes()).containsExactly("A", "C", "B");
      assertThat(lab.intent("k").home()).isEqualTo(home);
      assertThat(lab.controller.network().link("A-B").holdings())
          .extracting(Holding::intent)
          .containsExactly("k");

      lab.setLink("A-B", true);
      pass(lab, 200);
      lab.setLink("A-B", false);
      lab.setLink("A-B", true);
      pass(lab, 200);
      assertThat(lab.intent("k").home()).isEqualTo(home);
    }
    try (Lab lab = new Lab(store.saved(timing), store, driver -> driver)) {
      assertThat(lab.add("A", "B", 100).segments().get(0).firstSlot()).isEqualTo(4);
      pass(lab, 99);
      assertThat(lab.intent("k").home()).isEqualTo(home);
      pass(lab, 1);
      assertThat(lab.intent("k"))
          .extracting(Intent::lightpath, Intent::home)
          .containsExactly(home, null);
      assertThat(lab.intent("stays").lightpath().nodes()).containsExactly("A", "C", "B");
      assertThat(lab.controller.events().counts()).containsEntry(Event.Type.INTENT_REVERTED, 1L);
      lab.withdrawAll();
      lab.assertEmpty();
    }
  }

  @Test
  void aTimerBringsItHomeAndItIsNeverDark() throws InterruptedException {
    AtomicBoolean watching = new AtomicBoolean();
    List<Boolean> lit = new CopyOnWriteArrayList<>();
    ControllerSetup setup =
        new ControllerSetup(
            RING,
            Catalogue.BUILT_IN,
            PolicySettings.DEFAULT,
            Lab.NO_REPAIRS.withWaitToRestore(Duration.ofMillis(50)));
    try (Lab lab =
        new Lab(
            setup,
            store,
            driver ->
                Lab.intercepting(
                    driver,
                    node -> false,
                    () -> {
                      if (watching.get()) {
                        lit.add(
                            has(driver, "A-B", "A", "B")
                                || (has(driver, "A-C", "A", "C") && has(driver, "C-B", "C", "B")));
                      }
                    }))) {
      lab.submit(HOMING);
      lab.setLink("A-B", false);
      watching.set(true);
      lab.setLink("A-B", true);
      Lab.await(() -> lab.controller.events().counts().get(Event.Type.INTENT_REVERTED) == 1);
      assertThat(lit).hasSize(5).containsOnly(true);
    }
  }

  private static boolean has(EmulatedDriver driver, String port, String... nodes) {
    return Stream.of(nodes)
        .allMatch(
            node ->
                driver.roadm(node).channels().stream()
                    .anyMatch(channel -> channel.in().equals(port)));
  }

  @Test
  void aProtectedOneSwitchesBackAndHasItsBackupAgain() {
    try (Lab lab = lab(RING)) {
      Intent before = lab.submit(HOMING.withProtection(Protection.LINK));
      lab.setLink("A-B", false);
      assertThat(lab.intent("k").lightpath()).isEqualTo(before.backup());
      lab.setLink("A-B", true);
      assertThat(lab.intent("k").lightpath()).isEqualTo(before.backup());
      pass(lab, 300);
      assertThat(lab.intent("k")).isEqualTo(before);
    }
  }

  @Test
  void aFailedOneGoesHomeAtOnce() {
    try (Lab lab = lab(Lab.network("A B", "A-B 10 4"))) {
      Intent before = lab.submit(HOMING);
      lab.setLink("A-B", false);
      assertThat(lab.intent("k").state()).isEqualTo(IntentState.FAILED);
      lab.setLink("A-B", true);
      assertThat(lab.intent("k")).isEqualTo(before);
    }
  }

  @Test
  void itUsesItsHomeSlotsOnlyIfItMustAndThenBreaksFirst() {
    for (int spurSlots : List.of(4, 8)) {
      try (Lab lab =
          lab(Lab.network("S A B C", "S-A 10 " + spurSlots, "A-B 10", "A-C 10", "C-B 10"))) {
        Intent before = lab.submit(IntentRequest.of("S", "B", 100).withKey("k").withRevert(true));
        lab.setLink("A-B", false);
        assertThat(lab.intent("k").lightpath().segments().get(0).firstSlot())
            .isEqualTo(spurSlots - 4);
        lab.setLink("A-B", true);
        pass(lab, 300);
        assertThat(lab.intent("k")).isEqualTo(before);
        lab.withdrawAll();
        lab.assertEmpty();
      }
    }
  }

  @Test
  void aRefusedReturnLeavesItWhereItIsAndAWithdrawalFreesItsHome() {
    try (Lab lab = lab(RING)) {
      lab.submit(HOMING);
      lab.setLink("A-B", false);
      Intent away = lab.intent("k");
      assertThatThrownBy(
              () ->
                  lab.controller
                      .network()
                      .replace(Lab.network("A B C", "A-C 10", "C-B 10"), "test"))
          .hasMessageContaining("on its home lightpath, link \"A-B\" would be gone");
      lab.setLink("A-B", true);
      lab.inject("B", Fault.REJECT);
      pass(lab, 300);
      assertThat(lab.intent("k")).isEqualTo(away);
      lab.inject("B", Fault.WIPE);
      lab.withdraw("k");
      lab.assertEmpty();
    }
  }

  @Test
  void aHomeFromADrainSurvivesANetworkThatIsLoadedMeanwhile() throws Exception {
    try (Lab lab = lab(RING)) {
      lab.submit(HOMING);
      Semaphore commits = new Semaphore(0);
      store.endings =
          () -> {
            commits.acquireUninterruptibly();
            return MemoryStore.Ending.DONE;
          };
      Thread drain = new Thread(() -> lab.controller.network().drain("A-B", "test"));
      Thread load =
          new Thread(
              () ->
                  lab.controller
                      .network()
                      .replace(Lab.network("A B C", "A-B 11", "A-C 10", "C-B 10"), "test"));
      drain.start();
      Lab.await(commits::hasQueuedThreads);
      load.start();
      Lab.await(() -> load.getState() == Thread.State.WAITING);
      commits.release();
      Lab.await(() -> lab.intent("k").home() != null);
      commits.release(100);
      drain.join();
      load.join();
      assertThat(lab.controller.network().link("A-B").holdings())
          .extracting(Holding::intent)
          .containsExactly("k");
    }
  }
}
