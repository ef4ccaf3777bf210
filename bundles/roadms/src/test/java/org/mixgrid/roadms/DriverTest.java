package org.mixgrid.roadms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mixgrid.roadms.Changes.add;
import static org.mixgrid.roadms.Changes.channel;
import static org.mixgrid.roadms.Changes.failureOf;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.writer.openssh.OpenSSHKeyPairResourceWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.device.Device;
import org.mixgrid.api.device.DeviceConnection;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.DeviceAccess;
import org.mixgrid.api.network.Grid;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.driver.emulated.EmulatedDriver;
import org.mixgrid.driver.netconf.NetconfDriver;
import org.mixgrid.intent.Controller;
import org.mixgrid.intent.ControllerSetup;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.mixgrid.pce.policy.PolicySettings;

@Timeout(120)
class DriverTest {
  private static final Duration PATIENT = Duration.ofSeconds(60);

  @TempDir Path data;

  @ParameterizedTest
  @CsvSource({"true, true", "true, false", "false, true", "false, false"})
  void itInstallsReadsAndWithdrawsBesideOthersChannels(boolean candidate, boolean chunks)
      throws IOException {
    try (Rig rig = new Rig(data, new Behaviour(candidate, chunks, Duration.ZERO))) {
      assertThat(rig.tag(Rig.edit("running", Rig.channel(1, 40, 4)))).isEmpty();
      Device device = rig.open();
      MediaChannel mine = channel("west", "east", 0, " <a href=\"x\">&amp;'Malmö' ]]>]]> 100%41 ");
      MediaChannel theirs = device.read().join().get(0);
      rig.requests.clear();
      add(device, mine, mine.mirrored());
      assertThat(String.join(" ", rig.operations()))
          .isEqualTo(
              candidate
                  ? "lock lock get-config discard-changes edit-config commit unlock unlock"
                  : "lock get-config edit-config unlock");
      assertThat(device.read().join()).containsExactly(theirs, mine, mine.mirrored());
      assertThat(theirs.intent()).isNull();

      rig.requests.clear();
      add(device, mine);
      assertThat(failureOf(() -> add(device, channel("west", "east", 42, "k"))))
          .hasMessageContaining("was not sent: it would overlap");
      assertThat(failureOf(() -> add(device, new MediaChannel("west", "east", 2, 1, "k"))))
          .hasMessageContaining("not above the lower");
      assertThat(rig.operations()).doesNotContain("edit-config");
      add(device, channel("east", "west", 42, "other direction"));

      device.change(device.read().join(), List.of()).join();
      assertThat(device.read().join()).containsExactly(theirs);
    }
  }

  @Test
  void aRefusalHasTheDevicesOwnWordsAndFailsOnlyItsOwnChange() throws IOException {
    try (Rig rig = new Rig(data, new Behaviour(true, true, Duration.ofMillis(50)))) {
      Device device = rig.open();
      List<CompletableFuture<Void>> answers =
          IntStream.of(0, 4, 500, 8)
              .mapToObj(
                  slot -> device.change(List.of(), List.of(channel("west", "east", slot, "k"))))
              .toList();
      DeviceException refusal = failureOf(answers.get(2)::join);
      assertThat(refusal)
          .hasMessageMatching(
              "device \"A\" refused: channel \\d: outside the band of port \"west\" \\(invalid-value\\)");
      assertThat(refusal.isRefusal()).isTrue();
      assertThat(device.read().join()).hasSize(3);
      assertThat(rig.operations()).containsSequence("commit", "discard-changes", "unlock");
    }
  }

  @Test
  void aLockIsWaitedForButNotForEver() throws IOException {
    try (Rig rig = new Rig(data, Rig.USUAL)) {
      assertThat(rig.tag("<lock><target><running/></target></lock>")).isEmpty();
      assertThat(failureOf(() -> add(rig.openImpatient(), channel("west", "east", 0, "k"))))
          .hasMessageContaining("running is locked [session 1] (lock-denied)");
      rig.requests.clear();
      CompletableFuture<Void> patient =
          rig.open().change(List.of(), List.of(channel("west", "east", 0, "k")));
      Rig.until(() -> rig.operations().contains("unlock"));
      assertThat(patient).isNotDone();
      rig.rpc("<unlock><target><running/></target></unlock>");
      patient.join();
    }
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of((UnaryOperator<String>) reply -> "", "no reply to edit-config within 3.0 s"),
        Arguments.of(
            (UnaryOperator<String>) reply -> reply.substring(0, 40) + "HANG UP",
            "broke off before its end"),
        Arguments.of((UnaryOperator<String>) reply -> "\n#99999999\n", "larger than the limit"),
        Arguments.of(
            (UnaryOperator<String>) reply -> reply.replace("<ok/>", "<ok >"), "not well-formed"),
        Arguments.of(
            (UnaryOperator<String>) reply -> reply.replace("message-id", "message-no"),
            "reply to something else"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void afterABadReplyTheDeviceIsReadToLearnWhatHappened(UnaryOperator<String> fault, String words)
      throws IOException {
    try (Rig rig = new Rig(data, Rig.USUAL)) {
      Device device = rig.openImpatient();
      MediaChannel mine = channel("west", "east", 0, "k");
      rig.tamper =
          (request, reply) -> request.contains("<edit-config") ? fault.apply(reply) : reply;
      DeviceException failure = failureOf(() -> add(device, mine));
      assertThat(failure).hasMessageContaining(words);
      assertThat(failure.isRefusal()).isFalse();
      assertThat(device.read().join()).isEmpty();

      rig.tamper = (request, reply) -> request.contains("<commit") ? fault.apply(reply) : reply;
      add(device, mine);
      assertThat(device.read().join()).containsExactly(mine);
    }
  }

  @Test
  void aWarningIsNoFailureButAMissingModelIs() throws IOException {
    try (Rig rig = new Rig(data, new Behaviour(true, false, Duration.ZERO))) {
      rig.tamper =
          (request, reply) ->
              reply.replace(
                  "<ok/>",
                  "<rpc-error><error-tag>too-hot</error-tag><error-severity>warning</error-severity></rpc-error>");
      Device device = rig.open();
      add(device, channel("west", "east", 0, "k"));
      assertThat(device.read().join()).hasSize(1);
      rig.tamper = (request, reply) -> reply.replace("wavelength-router?", "toaster?");
      assertThat(failureOf(rig.open().read()::join))
          .hasMessageContaining("lacks the model openconfig-wavelength-router");
    }
  }

  @Test
  void aWrongPasswordIsNamedAndAKeyWorksOnceItIsPutInItsPlace() throws IOException {
    try (Rig rig = new Rig(data, Rig.USUAL)) {
      rig.credentials("username = lab\npassword = hunter2");
      Device device = rig.open();
      assertThat(failureOf(device.read()::join))
          .hasMessageContaining("refuses the login as \"lab\"")
          .hasMessageNotContaining("hunter2");
      assertThat(device.connection().state()).isEqualTo(DeviceConnection.State.UNREACHABLE);
      try (OutputStream out = Files.newOutputStream(data.resolve("credentials/key"))) {
        OpenSSHKeyPairResourceWriter.INSTANCE.writePrivateKey(Rig.USER_KEY, "", null, out);
      } catch (GeneralSecurityException e) {
        throw new IllegalStateException(e);
      }
      rig.credentials("\uFEFFusername = lab\r\nprivateKey = key\r\n");
      Rig.until(() -> device.connection().state() == DeviceConnection.State.CONNECTED);
      assertThat(device.read().join()).isEmpty();
    }
  }

  @Test
  void aChangedHostKeyIsRefused() throws IOException {
    try (Rig rig = new Rig(data, Rig.USUAL)) {
      String first = KeyUtils.getFingerPrint(Rig.HOST_KEY.getPublic());
      int port = rig.server.port();
      rig.open().read().join();
      assertThat(data.resolve("host-keys/127.0.0.1_" + port)).hasContent(first);
      rig.server.close();
      KeyPair second = Rig.newKey();
      rig.start(port, second, Rig.USUAL);
      assertThat(failureOf(rig.open().read()::join))
          .hasMessageContaining("not the one pinned at first contact");
      assertThat(failureOf(rig.open(first, PATIENT).read()::join))
          .hasMessageContaining("but hostKey says " + first);
      assertThat(rig.open(KeyUtils.getFingerPrint(second.getPublic()), PATIENT).read().join())
          .isEmpty();
    }
  }

  @Test
  void aControllerKeepsOffAnUnreachableDeviceAndRepairsItOnItsReturn() throws IOException {
    try (Rig rig = new Rig(data, Rig.USUAL)) {
      int port = rig.server.port();
      Network network =
          new Network(
              "mixed",
              List.of(
                  new Node("W", Grid.FLEX),
                  new Node("A", null, Grid.FLEX, null, rig.access(null)),
                  new Node("E", Grid.FIXED)),
              List.of(
                  new Link("west", "W", "A", 10),
                  new Link("east", "A", "E", 10),
                  new Link("long", "W", "E", 900)));
      ControllerSetup setup =
          new ControllerSetup(
              network,
              Catalogue.BUILT_IN,
              PolicySettings.DEFAULT.withPolicy("ksp+ff"),
              new ControllerSetup.Timing(Duration.ofSeconds(60), Duration.ofDays(1)));
      try (Controller controller =
          new Controller(setup, new PolicyRegistry(), List.of(new EmulatedDriver(), rig.driver))) {
        Function<IntentRequest, Intent> submit =
            request -> controller.intents().submit(request, "test").intent();
        Intent through = submit.apply(IntentRequest.of("W", "E", 100));
        assertThat(through.lightpath().nodes()).contains("A");
        rig.requests.clear();
        assertThat(
                submit
                    .apply(IntentRequest.of("A", "E", 100).withProtection(Protection.LINK))
                    .backup())
            .isNotNull();
        assertThat(rig.operations()).containsOnlyOnce("commit");

        rig.server.close();
        Rig.until(
            () ->
                controller.devices().device("A").connection().state()
                    == DeviceConnection.State.UNREACHABLE);
        assertThat(submit.apply(IntentRequest.of("W", "E", 100)).lightpath().nodes())
            .doesNotContain("A");
        assertThatThrownBy(() -> submit.apply(IntentRequest.of("A", "E", 100)))
            .hasMessageContaining("device \"A\" is unreachable: no SSH session with 127.0.0.1");
        // The signal is whatever the device said last, and that is read in the background.
        assertThat(controller.intents().intent(through.key()).orElseThrow())
            .usingRecursiveComparison()
            .ignoringFields("signal")
            .isEqualTo(through);

        rig.start(port, Rig.HOST_KEY, Rig.USUAL);
        Rig.until(() -> controller.audit().audit().isEmpty());
        assertThat(controller.devices().device("A").mediaChannels()).hasSize(6);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', lab, , west, host must be",
    "127.0.0.1, ../admin, , west, credentials must be",
    "127.0.0.1, lab, MD5:00, west, hostKey must be",
    "127.0.0.1, lab, , north, not one of this node's ports"
  })
  void aDeviceEntryThatCannotWorkIsRefused(
      String host, String credentials, String hostKey, String port, String words) {
    DeviceAccess access =
        new DeviceAccess(
            "netconf",
            host,
            null,
            credentials,
            hostKey,
            Map.of(port, new DeviceAccess.PortNames("1", "2")));
    try (NetconfDriver driver = new NetconfDriver(data)) {
      assertThatThrownBy(
              () ->
                  driver.check(
                      new DeviceSpec(
                          new Node("A", null, Grid.FLEX, null, access),
                          Map.of("west", 4),
                          PATIENT)))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining(words);
    }
  }
}
