package org.mixgrid.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.traffic.Emulation;
import org.mixgrid.api.traffic.EmulationRequest;
import org.mixgrid.api.traffic.Intensity;
import org.mixgrid.api.traffic.Profile;
import org.mixgrid.api.traffic.TrafficResult;
import org.mixgrid.driver.emulated.EmulatedDriver;
import org.mixgrid.formats.network.Networks;
import org.mixgrid.intent.Controller;
import org.mixgrid.intent.ControllerSetup;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.mixgrid.pce.policy.PolicySettings;

class EmulationTest {
  private final Controller controller =
      new Controller(
          new ControllerSetup(
              Networks.builtIn("nsfnet"),
              Catalogue.BUILT_IN,
              PolicySettings.DEFAULT,
              ControllerSetup.Timing.DEFAULT),
          new PolicyRegistry(),
          List.of(new EmulatedDriver()));
  private final EmulationManager emulations = new EmulationManager(controller);

  @AfterEach
  void close() {
    emulations.close();
    controller.close();
  }

  private Emulation await(String id, Predicate<Emulation> condition) {
    while (!condition.test(emulations.emulation(id))) {
      LockSupport.parkNanos(1_000_000);
    }
    return emulations.emulation(id);
  }

  @Test
  @Timeout(120)
  void itReportsItsFiguresAndLeavesOnlyUsersIntents() {
    Intent mine = controller.intents().submit(IntentRequest.of("1", "14", 100), "test").intent();
    String id =
        emulations
            .start(
                new EmulationRequest(
                    Intensity.load(0.5), Profile.numbered(1), null, 10_000, 3000L, 1, null, false),
                "test")
            .id();
    Emulation ended = await(id, each -> each.state() != Emulation.State.RUNNING);
    assertThat(ended.state()).isEqualTo(Emulation.State.DONE);
    assertThat(ended.decided()).isEqualTo(13_000);
    TrafficResult result = ended.result();
    assertThat(result.requests()).isEqualTo(10_000);
    assertThat(result.erlangs()).isCloseTo(501.3, within(0.05));
    assertThat(result.bbr()).isBetween(0.03, 0.12);
    assertThat(result.blockingByRate().get(400.0))
        .isGreaterThan(result.blockingByRate().get(100.0));
    assertThat(result.meanHops()).isBetween(2.0, 2.4);
    assertThat(result.utilisation()).isBetween(0.5, 0.65);
    assertThat(controller.intents().intents(null, 10)).containsExactly(mine);
    assertThat(controller.audit().audit()).isEmpty();
  }

  @Test
  @Timeout(120)
  void aPacedOneCanBeStoppedAndSparesAUserWhoTookOverOneOfItsKeys() {
    String id =
        emulations
            .start(
                new EmulationRequest(
                    Intensity.erlangs(50_000),
                    Profile.numbered(3),
                    "ksp+ff",
                    1_000_000_000,
                    0L,
                    1,
                    0.01,
                    false),
                "test")
            .id();
    await(id, each -> each.decided() >= 3);
    assertThatThrownBy(() -> controller.network().replace(Networks.builtIn("nsfnet"), "test"))
        .hasMessageContaining("stop it first");
    String key = controller.intents().intents(null, 1).get(0).key();
    controller.intents().withdraw(key, "test");
    Intent mine =
        controller.intents().submit(IntentRequest.of("1", "2", 40).withKey(key), "test").intent();
    assertThat(emulations.stop(id, "test").state()).isEqualTo(Emulation.State.STOPPED);
    assertThat(controller.intents().intents(null, 10)).containsExactly(mine);
  }

  @Test
  void aRefusedOneLeavesNoTrace() {
    Profile tooFast = new Profile(Map.of(800.0, 1.0));
    assertThatThrownBy(
            () ->
                emulations.start(
                    new EmulationRequest(
                        Intensity.load(0.5), tooFast, null, 10, null, 1, null, false),
                    "test"))
        .hasMessageContaining("profile: gbps: 800 is above");
    assertThat(emulations.emulations(null, 10)).isEmpty();
    controller.network().replace(Networks.builtIn("usnet"), "test");
    assertThat(controller.devices().devices(null, 100)).hasSize(24);
  }
}
