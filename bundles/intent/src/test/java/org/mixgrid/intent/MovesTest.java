package org.mixgrid.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mixgrid.api.device.DeviceDriver;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.device.Fault;
import org.mixgrid.api.intent.Avoid;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.api.intent.CandidateReport;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Move;
import org.mixgrid.api.intent.PathReport;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.intent.Submission;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.api.network.Network;
import org.mixgrid.driver.emulated.EmulatedDriver;
import org.mixgrid.intent.store.Store;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.mixgrid.pce.policy.PolicySettings;

class MovesTest {
  private static final PolicySettings MOVING =
      PolicySettings.DEFAULT.withPolicy("ksp+ff").withMoves(2);
  private static final IntentRequest WIDE = IntentRequest.of("A", "B", 200).withKey("wide");

  /**
   * Four channels, of which the second and the fourth are held: room for 200G, but not in one
   * piece.
   */
  private static Lab fragmented(PolicySettings settings, boolean pinned) {
    Lab lab = new Lab(Lab.network("A B", "A-B 100 16"), settings);
    for (String key : List.of("0", "1", "2", "3")) {
      lab.submit(IntentRequest.of("A", "B", 100).withKey(key).withPinned(pinned));
    }
    lab.withdraw("0");
    lab.withdraw("2");
    return lab;
  }

  @Test
  void aBlockedRequestMovesWhatThePreviewSaid() {
    try (Lab lab = fragmented(MOVING, false)) {
      List<Intent> before = lab.all();
      PathReport preview = lab.intents().explain(WIDE);
      assertThat(lab.all()).isEqualTo(before);
      assertThat(preview.candidates().get(0).verdict()).isEqualTo(CandidateReport.Verdict.CHOSEN);

      Submission done = lab.intents().submit(WIDE, "test");
      assertThat(done.moves()).isEqualTo(preview.moves());
      assertThat(done.intent().lightpath()).isEqualTo(preview.lightpath());
      assertThat(done.moves())
          .extracting(
              Move::intent,
              move -> move.from().segments().get(0).firstSlot(),
              move -> move.to().segments().get(0).firstSlot())
          .containsExactly(tuple("1", 4, 8));
      assertThat(lab.audit()).isEmpty();
    }
  }

  @Test
  void nothingMovesIfItIsPinnedOrMovesAreOffOrThereIsNoPlan() {
    for (int kind = 0; kind < 3; kind++) {
      try (Lab lab = fragmented(kind == 0 ? MOVING.withMoves(0) : MOVING, kind == 1)) {
        List<Intent> before = lab.all();
        assertThat(lab.blocked("A", "B", kind == 2 ? 400 : 200)).isEqualTo(BlockReason.NO_SPECTRUM);
        assertThat(lab.all()).isEqualTo(before);
      }
    }
  }

  @Test
  void anEmulationLeavesUsersLightpathsWhereTheyAre() {
    try (Lab lab = fragmented(MOVING, false);
        IntentScope scope = lab.controller.openScope("emulation", null, new SplittableRandom(1))) {
      assertThatThrownBy(() -> scope.submit("A", "B", 200)).isInstanceOf(BlockedException.class);
    }
  }

  @Test
  void aRefusedMoveLeavesEverythingAsItWas() {
    try (Lab lab = fragmented(MOVING, false)) {
      List<Intent> before = lab.all();
      lab.controller.devices().inject("B", Fault.REJECT, "test");
      assertThatThrownBy(() -> lab.submit(WIDE)).isInstanceOf(DeviceException.class);
      assertThat(lab.all()).isEqualTo(before);
      assertThat(lab.audit()).isEmpty();
      lab.controller.devices().inject("B", Fault.NONE, "test");
      assertThat(lab.intents().submit(WIDE, "test").moves()).hasSize(1);
    }
  }

  /** Each device change is a point at which the process could die, or the device could refuse. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void atEveryStepTheStoredLightpathsAreLit(int refusedChange) {
    EmulatedDriver hardware = new EmulatedDriver();
    Map<String, Store.SavedIntent> stored = new ConcurrentHashMap<>();
    AtomicInteger changes = new AtomicInteger(Integer.MIN_VALUE);
    List<String> dark = new CopyOnWriteArrayList<>();
    Runnable check =
        () ->
            Stream.of("1", "3")
                .map(stored::get)
                .filter(Objects::nonNull)
                .forEach(
                    saved ->
                        saved
                            .working()
                            .channelsByNode()
                            .forEach(
                                (node, channels) -> {
                                  if (changes.get() >= 0
                                      && !hardware.roadm(node).channels().containsAll(channels)) {
                                    dark.add(saved.request().key() + " at " + node);
                                  }
                                }));
    Store store =
        (written, ifFailed) -> {
          for (Store.Change change : written) {
            if (change instanceof Store.IntentChange intent) {
              stored.compute(intent.key(), (key, old) -> intent.intent());
            }
          }
          check.run();
          return CompletableFuture.completedFuture(null);
        };
    DeviceDriver driver =
        Lab.intercepting(hardware, node -> changes.getAndIncrement() == refusedChange, check);
    try (Controller controller =
        new Controller(
            new ControllerSetup(
                Lab.network("A B", "A-B 100 16"), Catalogue.BUILT_IN, MOVING, Lab.NO_REPAIRS),
            store,
            new PolicyRegistry(),
            List.of(driver))) {
      Stream.of("0", "1", "2", "3")
          .forEach(
              key ->
                  controller
                      .intents()
                      .submit(IntentRequest.of("A", "B", 100).withKey(key), "test"));
      Stream.of("0", "2").forEach(key -> controller.intents().withdraw(key, "test"));
      changes.set(0);
      assertThatThrownBy(() -> controller.intents().submit(WIDE, "test"))
          .isInstanceOf(DeviceException.class);
      controller.repairDevices();
      assertThat(dark).isEmpty();
      assertThat(stored).containsOnlyKeys("1", "3");
      assertThat(controller.audit().audit()).isEmpty();
      assertThat(controller.intents().submit(WIDE, "test").created()).isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource("org.mixgrid.intent.InvariantsTest#seeds")
  void movesKeepToEachIntentsOwnConstraints(int seed) {
    Random random = new Random(seed);
    Network network = Lab.randomNetwork(random);
    try (Lab lab =
        new Lab(network, MOVING.withPolicy(seed % 2 == 0 ? "pack" : "mdra").withMoves(3))) {
      int moved = 0;
      for (int step = 0; step < 400; step++) {
        Map<String, Intent> before =
            lab.all().stream().collect(Collectors.toMap(Intent::key, intent -> intent));
        if (random.nextInt(5) < 2 && !before.isEmpty()) {
          lab.withdraw(lab.all().get(random.nextInt(before.size())).key());
          continue;
        }
        IntentRequest request =
            Lab.randomRequest(random, network)
                .withPinned(random.nextInt(5) == 0)
                .withAvoid(
                    new Avoid(Set.of(), Set.of("L" + random.nextInt(network.links().size()))))
                .withProtection(Protection.values()[Math.max(0, random.nextInt(8) - 5)]);
        PathReport preview = lab.intents().explain(request);
        if (preview.lightpath() == null) {
          assertThatThrownBy(() -> lab.submit(request)).isInstanceOf(BlockedException.class);
          assertThat(lab.all()).containsExactlyInAnyOrderElementsOf(before.values());
          continue;
        }
        Submission done = lab.intents().submit(request, "test");
        assertThat(done.intent().lightpath()).isEqualTo(preview.lightpath());
        assertThat(done.moves())
            .isEqualTo(preview.moves())
            .hasSizeLessThanOrEqualTo(3)
            .noneMatch(move -> before.get(move.intent()).request().pinned());
        moved += done.moves().size();
        lab.all().forEach(MovesTest::assertKeepsToItsRequest);
      }
      assertThat(moved).isPositive();
      lab.assertNoSlotIsHeldTwice();
      assertThat(lab.audit()).isEmpty();
      lab.withdrawAll();
      lab.assertEmpty();
    }
  }

  private static void assertKeepsToItsRequest(Intent intent) {
    List<Lightpath> both =
        Stream.of(intent.lightpath(), intent.backup()).filter(Objects::nonNull).toList();
    assertThat(both.stream().flatMap(each -> each.links().stream()).map(LinkWindow::link))
        .doesNotHaveDuplicates()
        .doesNotContainAnyElementsOf(intent.request().avoid().links());
    if (intent.request().protection() == Protection.NODE) {
      assertThat(
              both.stream()
                  .flatMap(each -> each.nodes().subList(1, each.nodes().size() - 1).stream()))
          .doesNotHaveDuplicates();
    }
  }
}
