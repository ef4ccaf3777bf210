package org.mixgrid.driver.netconf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.sshd.common.SshConstants;
import org.apache.sshd.common.SshException;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.auth.AsyncAuthException;
import org.apache.sshd.server.auth.keyboard.InteractiveChallenge;
import org.apache.sshd.server.auth.keyboard.KeyboardInteractiveAuthenticator;
import org.apache.sshd.server.channel.ChannelSession;
import org.apache.sshd.server.command.AbstractCommandSupport;
import org.apache.sshd.server.command.Command;
import org.apache.sshd.server.session.ServerSession;
import org.apache.sshd.server.subsystem.SubsystemFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.network.DeviceAccess;
import org.mixgrid.api.network.Grid;
import org.mixgrid.api.network.Node;
import org.mixgrid.driver.netconf.ssh.Credentials;
import org.mixgrid.driver.netconf.ssh.Dialler;
import org.mixgrid.driver.netconf.ssh.Refusal;

@Timeout(120)
class DiallerTest {
  private static final Duration PATIENT = Duration.ofSeconds(60);
  private static final List<KeyPair> KEYS =
      List.of(newKey("EC", 256), newKey("EC", 384), newKey("RSA", 2048));

  @TempDir Path data;
  private final SshServer server = SshServer.setUpDefaultServer();
  private final List<String> answers = new CopyOnWriteArrayList<>();
  private NetconfDriver driver;

  private static KeyPair newKey(String algorithm, int bits) {
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance(algorithm);
      generator.initialize(bits);
      return generator.generateKeyPair();
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  @BeforeEach
  void start() throws IOException {
    driver = new NetconfDriver(data);
    password("secret");
    server.setHost("127.0.0.1");
    server.setKeyPairProvider(KeyPairProvider.wrap(KEYS));
    server.setKeyboardInteractiveAuthenticator(KeyboardInteractiveAuthenticator.NONE);
    server.setPasswordAuthenticator((user, password, session) -> accepts(password));
    server.setSubsystemFactories(
        List.of(
            new SubsystemFactory() {
              @Override
              public String getName() {
                return "netconf";
              }

              @Override
              public Command createSubsystem(ChannelSession channel) {
                return new AbstractCommandSupport("netconf", null) {
                  @Override
                  public void run() {}
                };
              }
            }));
    server.start();
  }

  @AfterEach
  void stop() throws IOException {
    driver.close();
    server.stop(true);
  }

  private boolean accepts(String password) {
    answers.add(password);
    return password.equals("secret");
  }

  private void password(String password) throws IOException {
    Files.writeString(
        Files.createDirectories(data.resolve("credentials")).resolve("lab.properties"),
        "username = lab\npassword = " + password);
  }

  private Dialler dialler(String hostKey) {
    DeviceAccess access =
        new DeviceAccess("netconf", "127.0.0.1", server.getPort(), "lab", hostKey, Map.of());
    return driver.dialler(
        new DeviceSpec(new Node("A", null, Grid.FLEX, null, access), Map.of(), PATIENT));
  }

  private static String fingerprint(KeyPair key) {
    return KeyUtils.getFingerPrint(key.getPublic());
  }

  /** A prompt that starts with + is echoed. */
  private void askInteractively(String prompts) {
    server.setPasswordAuthenticator(null);
    server.setKeyboardInteractiveAuthenticator(
        new KeyboardInteractiveAuthenticator() {
          @Override
          public InteractiveChallenge generateChallenge(
              ServerSession session, String user, String language, String methods) {
            InteractiveChallenge challenge = new InteractiveChallenge();
            Stream.of(prompts.split(";"))
                .forEach(text -> challenge.addPrompt(text.replace("+", ""), text.startsWith("+")));
            return challenge;
          }

          @Override
          public boolean authenticate(ServerSession session, String user, List<String> given) {
            answers.addAll(given);
            return given.contains("secret");
          }
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"refuse", "disconnect", "drop", "delay"})
  void aWrongPasswordIsNotOfferedAgainHoweverTheServerAnswers(String manner) throws IOException {
    server.setPasswordAuthenticator(
        (user, password, session) -> {
          if (accepts(password)) {
            return true;
          }
          switch (manner) {
            case "disconnect" ->
                session.exceptionCaught(
                    new SshException(
                        SshConstants.SSH2_DISCONNECT_PROTOCOL_ERROR, "too many failures"));
            case "drop" -> session.close(true);
            case "delay" -> throw new AsyncAuthException();
            default -> {}
          }
          return false;
        });
    password("hunter2");
    Dialler dialler = dialler(null);
    Duration limit = manner.equals("delay") ? Duration.ofMillis(500) : PATIENT;
    // A busy machine may miss the short limit before it comes to the password.
    while (answers.isEmpty()) {
      assertThatThrownBy(() -> dialler.dial(limit)).isInstanceOf(IOException.class);
    }
    assertThatThrownBy(() -> dialler.dial(limit))
        .hasMessageContainingAll("the login as \"lab\"", "lab.properties")
        .hasMessageNotContaining("hunter2");
    assertThat(answers).containsExactly("hunter2");
    password("secret");
    assertThat(dialler.dial(PATIENT).isOpen()).isTrue();
  }

  @Test
  void aRefusalHoldsForAMinute() throws IOException {
    Credentials credentials = new Credentials(data.resolve("credentials/lab.properties"));
    Refusal refusal = new Refusal("no", credentials, 0);
    assertThat(refusal.stillHolds(credentials, Duration.ofSeconds(59).toNanos())).isTrue();
    assertThat(refusal.stillHolds(credentials, Duration.ofSeconds(60).toNanos())).isFalse();
  }

  @Test
  void aFailureBeforeThePasswordDoesNotPutOffTheNextLogin() throws IOException {
    Dialler dialler = dialler(fingerprint(KEYS.get(1)));
    server.setKeyPairProvider(KeyPairProvider.wrap(List.of()));
    assertThatThrownBy(() -> dialler.dial(PATIENT)).hasMessageContaining("no SSH session");
    server.setKeyPairProvider(KeyPairProvider.wrap(KEYS));
    assertThat(dialler.dial(PATIENT).isOpen()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "Password:, secret",
    "Kennwort:, secret",
    "Enter PASSCODE, secret",
    "+Secret>, secret",
    "Password for user:, secret",
    "Username:;Passphrase:, lab secret",
    "+Benutzer:;Kennwort:, lab secret"
  })
  void anyPromptIsAnswered(String prompts, String expected) throws IOException {
    askInteractively(prompts);
    assertThat(dialler(null).dial(PATIENT).isOpen()).isTrue();
    assertThat(String.join(" ", answers)).isEqualTo(expected);
  }

  @Test
  void aPromptGetsAWrongPasswordOnceAndASecondSecretIsNotGuessed() throws IOException {
    askInteractively("Kennwort:");
    password("hunter2");
    Dialler dialler = dialler(null);
    for (int attempt = 0; attempt < 2; attempt++) {
      assertThatThrownBy(() -> dialler.dial(PATIENT)).hasMessageContaining("refuses the login");
    }
    askInteractively("Password:;Token:");
    assertThatThrownBy(() -> dialler(null).dial(PATIENT)).hasMessageContaining("asks \"Token:\"");
    assertThat(answers).containsExactly("hunter2");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void hostKeyMayNameAnyOfTheDevicesKeys(int key) throws IOException {
    Dialler dialler = dialler(fingerprint(KEYS.get(key)));
    for (int login = 0; login < 2; login++) {
      assertThat(KeyUtils.getFingerPrint(dialler.dial(PATIENT).getClientSession().getServerKey()))
          .isEqualTo(fingerprint(KEYS.get(key)));
    }
  }

  @Test
  void aPinnedKeyStaysGoodWhenTheDeviceGainsOthers() throws IOException {
    server.setKeyPairProvider(KeyPairProvider.wrap(KEYS.get(2)));
    dialler(null).dial(PATIENT);
    server.setKeyPairProvider(KeyPairProvider.wrap(KEYS));
    assertThat(dialler(null).dial(PATIENT).isOpen()).isTrue();
    assertThat(data.resolve("host-keys/127.0.0.1_" + server.getPort()))
        .hasContent(fingerprint(KEYS.get(2)));
  }

  @Test
  void aDeviceWithoutTheKeyGetsNoPasswordAndItsKeysAreNamed() {
    assertThatThrownBy(() -> dialler(fingerprint(newKey("EC", 256))).dial(PATIENT))
        .hasMessageContaining("but hostKey says")
        .hasMessageContainingAll(
            KEYS.stream().map(DiallerTest::fingerprint).toArray(String[]::new));
    assertThat(answers).isEmpty();
  }
}
