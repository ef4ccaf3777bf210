package org.mixgrid.roadms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.device.DeviceStatus;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.device.OperStatus;
import org.mixgrid.api.device.TransceiverReading;
import org.mixgrid.api.device.Tuning;
import org.mixgrid.api.event.Event;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.IntentState;
import org.mixgrid.api.intent.Signal;
import org.mixgrid.api.network.AddDropPort;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.DeviceAccess;
import org.mixgrid.api.network.Grid;
import org.mixgrid.api.network.LineSettings;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.Transceiver;
import org.mixgrid.driver.netconf.NetconfDriver;
import org.mixgrid.intent.Controller;
import org.mixgrid.intent.ControllerSetup;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.mixgrid.pce.policy.PolicySettings;

/** A controller on a rack of NETCONF servers with transceivers. */
@Timeout(120)
class TerminalsTest {
  private static final List<Transceiver.Setting> MODES =
      List.of(new Transceiver.Setting(100, "QPSK", 4, 7));

  @TempDir Path data;
  private final List<AutoCloseable> opened = new ArrayList<>();
  private Rack rack;
  private Network network;
  private Controller controller;

  private void start(Behaviour behaviour) throws IOException {
    DeviceAccess device =
        new DeviceAccess(
            "emulated",
            null,
            null,
            null,
            null,
            Map.of(),
            new LineSettings(-1.5, -8.0, List.of("OT_LOS"), null, true));
    Network described =
        new Network(
            "lab",
            Stream.of("A", "B", "C", "D")
                .map(
                    id ->
                        new Node(
                            id,
                            null,
                            Grid.FIXED,
                            null,
                            device,
                            List.of(new AddDropPort("ad1", "AD/1<IN>", "AD/1-OUT")),
                            List.of(
                                new Transceiver(
                                    "t1", null, null, null, "ad1", -0.5, null, null, 6250, MODES))))
                .toList(),
            List.of(
                new Link("A-B", "A", "B", 100),
                new Link("B-C", "B", "C", 100),
                new Link("A-D", "A", "D", 200),
                new Link("D-C", "D", "C", 200)));
    Files.writeString(
        Files.createDirectories(data.resolve("credentials")).resolve("lab.properties"),
        "username = lab\npassword = secret");
    rack = new Rack(described, Catalogue.BUILT_IN);
    network =
        rack.start(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
            Rig.HOST_KEY,
            new RoadmServer.Account("lab", "secret", List.of()),
            "lab",
            behaviour);
    NetconfDriver driver = new NetconfDriver(data);
    opened.addAll(List.of(driver, rack));
    startController(driver);
  }

  private void startController(NetconfDriver driver) {
    controller =
        new Controller(
            new ControllerSetup(
                network,
                Catalogue.BUILT_IN,
                PolicySettings.DEFAULT,
                new ControllerSetup.Timing(Duration.ofSeconds(60), Duration.ofMillis(600))
                    .withHoldOff(Duration.ofMillis(10))
                    .withWaitToRestore(Duration.ZERO)),
            new PolicyRegistry(),
            List.of(driver));
    opened.add(0, controller);
  }

  @AfterEach
  void close() throws Exception {
    for (AutoCloseable each : opened) {
      each.close();
    }
  }

  private Intent intent() {
    return controller.intents().intent("x").orElseThrow();
  }

  private void install() {
    controller.intents().submit(IntentRequest.of("A", "C", 100).withKey("x"), "test");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aPathIsLitReadBackAndPutOut(boolean candidate) throws IOException {
    start(new Behaviour(candidate, true, Duration.ZERO));
    install();
    DeviceStatus end = controller.devices().device("C");
    TransceiverReading reading = end.transceivers().get(0);
    assertThat(reading.tuning()).isEqualTo(new Tuning(191_150_000, 7, -0.5));
    assertThat(reading.linkState()).isEqualTo(OperStatus.UP);
    assertThat(reading.figures())
        .containsEntry(TransceiverReading.Figure.INPUT_POWER_DBM, -8.0)
        .containsKeys(TransceiverReading.Figure.ESNR_DB, TransceiverReading.Figure.PRE_FEC_BER);
    assertThat(end.targetDbm())
        .containsOnly(
            entry(new MediaChannel("B-C", "ad1", 191_125_000, 191_175_000, "x"), -8.0),
            entry(new MediaChannel("ad1", "B-C", 191_125_000, 191_175_000, "x"), -1.5));
    Rig.until(() -> intent().signal() == Signal.UP);
    assertThat(controller.audit().audit()).isEmpty();
    controller.intents().withdraw("x", "test");
    assertThat(controller.devices().device("C").transceivers())
        .noneMatch(TransceiverReading::enabled);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aCutHealsByNotificationOrByPolling(boolean notifies) throws IOException {
    start(
        new Behaviour(
            true,
            true,
            Duration.ZERO,
            notifies ? Set.of() : Set.of(Behaviour.Trait.NO_NOTIFICATIONS)));
    install();
    rack.setCut("B-C", true);
    Rig.until(
        () ->
            intent().state() == IntentState.INSTALLED
                && intent().lightpath().nodes().contains("D")
                && intent().signal() == Signal.UP);
    assertThat(controller.events().counts()).containsEntry(Event.Type.LINK_DOWN, 1L);
    rack.setCut("B-C", false);
    Rig.until(() -> controller.network().link("B-C").up());
    assertThat(controller.audit().audit()).isEmpty();
  }

  @Test
  void anotherPowerIsSetInPlaceAndLeftoverLasersGoOff() throws IOException {
    start(Rig.USUAL);
    install();
    controller
        .network()
        .replace(
            network.withNodes(
                network.nodes().stream()
                    .map(
                        node -> {
                          DeviceAccess old = node.device();
                          return node.withDevice(
                              new DeviceAccess(
                                  old.driver(),
                                  old.host(),
                                  old.port(),
                                  old.credentials(),
                                  old.hostKey(),
                                  old.ports(),
                                  new LineSettings(2.0, null, List.of("OT_LOS"), null, true)));
                        })
                    .toList()),
            "test");
    assertThat(controller.devices().device("B").targetDbm().values()).containsExactly(2.0, 2.0);
    controller.close();
    startController((NetconfDriver) opened.get(1));
    assertThat(controller.devices().device("A").transceivers())
        .noneMatch(TransceiverReading::enabled);
    assertThat(controller.audit().audit()).isEmpty();
  }

  @Test
  void whatTheDeviceLacksIsNotSent() throws IOException {
    start(Rig.USUAL);
    Map<String, Transceiver> wrong =
        Map.of(
            "no operational mode 8",
            new Transceiver(
                "t1",
                null,
                "OCH-1",
                1L,
                "ad1",
                0,
                null,
                null,
                6250,
                List.of(new Transceiver.Setting(100, "QPSK", 4, 8))),
            "lacks the component \"OCH-9\"",
            new Transceiver("t1", null, "OCH-9", 1L, "ad1", 0, null, null, 6250, MODES));
    wrong.forEach(
        (cause, transceiver) -> {
          controller
              .network()
              .replace(
                  network.withNodes(
                      network.nodes().stream()
                          .map(
                              node -> node.withInventory(node.addDropPorts(), List.of(transceiver)))
                          .toList()),
                  "test");
          assertThatThrownBy(this::install)
              .isInstanceOf(DeviceException.class)
              .hasMessageContaining(cause);
          assertThat(controller.network().transceivers()).allMatch(each -> each.intent() == null);
        });
  }
}
