package org.mixgrid.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.mixgrid.api.device.Device;
import org.mixgrid.api.device.DeviceDriver;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.device.Fault;
import org.mixgrid.api.intent.Avoid;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.IntentState;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.intent.Submission;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.policy.Fits;
import org.mixgrid.api.policy.SpectrumPolicy;
import org.mixgrid.driver.emulated.EmulatedDriver;
import org.mixgrid.intent.store.Store;
import org.mixgrid.pce.policy.PolicySettings;

/**
 * One intent's trouble is no other's. A hung device here has a time limit beyond the test's own.
 */
@Timeout(60)
class IsolationTest {
  private static final ControllerSetup.Timing ENDLESS =
      new ControllerSetup.Timing(Duration.ofHours(1), Duration.ofDays(1));

  private static Lab lab(
      Network network, PolicySettings settings, Function<EmulatedDriver, DeviceDriver> drive) {
    return new Lab(
        new ControllerSetup(network, Catalogue.BUILT_IN, settings, ENDLESS), Store.NONE, drive);
  }

  @Test
  void aHungRestorationDelaysNoOtherCut() throws Exception {
    Network network = Lab.network("A B H X Y", "A-B 1", "A-H 1", "H-B 1", "X-Y 1", "X-Y 2");
    try (Lab lab = lab(network, PolicySettings.DEFAULT, driver -> driver)) {
      lab.add("slow", "A", "B", 100);
      Intent guarded =
          lab.submit(IntentRequest.of("X", "Y", 100).withKey("p").withProtection(Protection.LINK));
      lab.inject("H", Fault.HANG);
      CompletableFuture<Void> hung = CompletableFuture.runAsync(() -> lab.setLink("A-B", false));
      Lab.await(() -> lab.intent("slow").state() == IntentState.INSTALLING);

      lab.setLink("X-Y", false);
      assertThat(lab.intent("p").lightpath()).isEqualTo(guarded.backup());
      lab.setLink("X-Y", true);
      assertThat(lab.intent("p").backup()).isNotNull();
      assertThat(hung).isNotDone();

      lab.inject("H", Fault.NONE);
      hung.get();
      assertThat(lab.intent("slow").state()).isEqualTo(IntentState.INSTALLED);
      assertThat(lab.audit()).isEmpty();
    }
  }

  @Test
  void anIntentThatWantedTheSlotsOfAHungOneOfTheSameCutTakesOthers() throws Exception {
    Network network = Lab.network("A B C H", "A-B 1", "A-C 5", "C-B 5", "B-H 1", "C-A 1");
    try (Lab lab = lab(network, PolicySettings.DEFAULT.withPolicy("ksp+ff"), driver -> driver)) {
      assertThat(lab.add("slow", "C", "H", 100).nodes()).containsExactly("C", "A", "B", "H");
      lab.add("quick", "A", "B", 200);
      lab.inject("H", Fault.HANG);
      CompletableFuture<Void> cut = CompletableFuture.runAsync(() -> lab.setLink("A-B", false));
      Lab.await(
          () ->
              Stream.of(lab.intent("quick"))
                  .anyMatch(
                      quick ->
                          quick.state() == IntentState.INSTALLED
                              && quick.lightpath().nodes().contains("C")));
      assertThat(cut).isNotDone();
      lab.inject("H", Fault.NONE);
      cut.get();
      assertThat(lab.all()).allMatch(intent -> intent.state() == IntentState.INSTALLED);
      assertThat(lab.audit()).isEmpty();
    }
  }

  @Test
  void restorationReusesWhatTheCutLightpathsHeld() {
    try (Lab lab = new Lab(Lab.network("S A B C", "S-A 10 12", "A-B 10", "A-C 10", "C-B 10"))) {
      lab.add("small", "S", "B", 100);
      lab.add("large", "S", "B", 200);
      lab.setLink("A-B", false);
      assertThat(lab.all())
          .extracting(Intent::key, intent -> intent.lightpath().segments().get(0).firstSlot())
          .containsExactly(tuple("large", 0), tuple("small", 8));
      assertThat(lab.audit()).isEmpty();
    }
  }

  @Test
  void aPolicyThatThrowsFailsOnlyItsOwnIntents() {
    AtomicBoolean broken = new AtomicBoolean();
    AtomicInteger calls = new AtomicInteger();
    try (Lab lab =
        new Lab(Lab.network("A B", "A-B 1 16", "A-B 2 16"), PolicySettings.DEFAULT.withMoves(2))) {
      lab.policies.addSpectrum(
          new SpectrumPolicy() {
            @Override
            public String name() {
              return "moody";
            }

            @Override
            public int firstSlot(Fits fits, RandomGenerator random) {
              calls.incrementAndGet();
              if (broken.get()) {
                throw new NoClassDefFoundError("gone");
              }
              return fits.next(4);
            }
          });
      IntentRequest moody = IntentRequest.of("A", "B", 100).withPolicy("ksp+moody");
      lab.intents().explain(moody);
      assertThat(calls).as("a dry run decides once").hasValue(1);
      lab.submit(moody.withKey("a"));
      lab.add("b", "A", "B", 100);
      broken.set(true);

      assertThatThrownBy(() -> lab.submit(moody))
          .hasMessage("policy: \"moody\" failed: java.lang.NoClassDefFoundError: gone");
      IntentRequest inItsWay =
          IntentRequest.of("A", "B", 400).withAvoid(new Avoid(Set.of(), Set.of("A-B'")));
      assertThatThrownBy(() -> lab.submit(inItsWay)).isInstanceOf(BlockedException.class);
      lab.setLink("A-B", false);
      assertThat(lab.intent("a").failure().detail()).contains("\"moody\" failed");
      assertThat(lab.intent("b").state()).isEqualTo(IntentState.INSTALLED);
      broken.set(false);
      lab.controller.retryFailedIntents();
      assertThat(lab.intent("a").state()).isEqualTo(IntentState.INSTALLED);
    }
  }

  @Test
  void aDriverThatThrowsFailsOnlyTheIntentsOnItsDevice() {
    AtomicBoolean broken = new AtomicBoolean();
    Predicate<String> throwing =
        node -> {
          if (broken.get() && node.equals("C")) {
            throw new AssertionError("oops");
          }
          return false;
        };
    try (Lab lab =
        lab(
            Lab.network("A B C", "A-B 1", "A-B 2", "B-C 1"),
            PolicySettings.DEFAULT,
            driver -> Lab.intercepting(driver, throwing, () -> {}))) {
      lab.add("far", "A", "C", 200);
      lab.add("near", "A", "B", 100);
      broken.set(true);
      lab.setLink("A-B", false);
      assertThat(lab.intent("near").state()).isEqualTo(IntentState.INSTALLED);
      assertThat(lab.intent("far").failure().detail())
          .isEqualTo("device \"C\" failed: its driver threw java.lang.AssertionError: oops");
      broken.set(false);
      lab.controller.repairDevices();
      lab.withdrawAll();
      lab.assertEmpty();
    }
  }

  @Test
  void aDeviceThatCannotBeOpenedIsTriedAgain() {
    AtomicBoolean broken = new AtomicBoolean(true);
    Function<EmulatedDriver, DeviceDriver> reluctant =
        hardware ->
            new DeviceDriver() {
              @Override
              public String name() {
                return EMULATED;
              }

              @Override
              public Device open(DeviceSpec spec) {
                if (broken.get() && spec.node().id().equals("C")) {
                  throw new IllegalStateException("no licence");
                }
                return hardware.open(spec);
              }
            };
    try (Lab lab = lab(Lab.network("A B C", "A-B 1", "B-C 1"), PolicySettings.DEFAULT, reluctant)) {
      lab.add("A", "B", 100);
      assertThatThrownBy(() -> lab.add("A", "C", 100)).hasMessageContaining("no licence");
      broken.set(false);
      lab.controller.repairDevices();
      assertThat(lab.add("A", "C", 100).nodes()).hasSize(3);
    }
  }

  @Test
  void aRequestWhoseMovesMeetACutIsDecidedAgain() throws Exception {
    Network network = Lab.network("A B C D", "A-B 1 4", "A-C 2", "C-B 2", "A-D 3", "D-B 3");
    try (Lab lab =
        lab(network, PolicySettings.DEFAULT.withPolicy("ksp+ff").withMoves(1), driver -> driver)) {
      lab.add("old", "A", "B", 100);
      lab.inject("C", Fault.HANG);
      IntentRequest direct =
          IntentRequest.of("A", "B", 100).withAvoid(new Avoid(Set.of("C", "D"), Set.of()));
      CompletableFuture<Submission> answer =
          CompletableFuture.supplyAsync(
              () -> lab.intents().submit(direct, "test"), task -> new Thread(task).start());
      Lab.await(() -> !lab.controller.network().link("A-C").holdings().isEmpty());
      Thread cut = new Thread(() -> lab.setLink("A-C", false));
      cut.start();
      Lab.await(() -> !lab.controller.network().link("A-C").up());
      lab.inject("C", Fault.NONE);
      assertThat(answer.get().moves())
          .extracting(move -> move.to().nodes())
          .containsExactly(List.of("A", "D", "B"));
      cut.join();
      assertThat(lab.audit()).isEmpty();
    }
  }

  @Test
  void ofTwoStoredIntentsOnOneSlotTheLaterFails() {
    Network network = Lab.network("A B", "A-B 1 4");
    List<Store.SavedIntent> clashing = new ArrayList<>();
    try (MemoryStore store = new MemoryStore()) {
      for (String key : List.of("z-first", "a-later")) {
        try (Lab lab =
            new Lab(
                new ControllerSetup(network, Catalogue.BUILT_IN, PolicySettings.DEFAULT, ENDLESS),
                store,
                driver -> driver)) {
          lab.add(key, "A", "B", 100);
        }
      }
      clashing.addAll(store.saved(ENDLESS).intents());
      try (Lab lab = new Lab(store.saved(ENDLESS), store, driver -> driver)) {
        assertThat(clashing).allMatch(intent -> intent.working() != null);
        assertThat(lab.all())
            .extracting(Intent::key, Intent::state)
            .containsExactly(
                tuple("a-later", IntentState.FAILED), tuple("z-first", IntentState.INSTALLED));
        assertThat(store.saved(ENDLESS).intents().get(1).working()).isNull();
        assertThat(lab.audit()).isEmpty();
      }
    }
  }
}
