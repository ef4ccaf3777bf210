package org.mixgrid.itests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.common.util.net.SshdSocketAddress;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mixgrid.harness.RunningController;

/** Users, their passwords, and what a viewer can do, in a data folder from the first release. */
class AccessIT {
  @TempDir static Path folder;
  private static Path users;
  private static RunningController controller;
  private static SshClient ssh;

  @BeforeAll
  static void start() throws IOException {
    users = Files.createDirectories(folder.resolve("etc")).resolve("users.properties");
    Files.writeString(
        users,
        """
        vera = {CRYPT}2BB80D537B1DA3E38BD30361AA855686BDE0EACD7162FEF6A25FE97BF527A25B{CRYPT},viewer,ssh
        zoë = łódź,admin,viewer,ssh
        """);
    controller =
        new RunningController(Distribution.MIXGRID.with("MIXGRID_ADMIN_PASSWORD", "a,${b}"), folder)
            .awaitReady();
    ssh = SshClient.setUpDefaultClient();
    ssh.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
    ssh.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
    ssh.start();
  }

  @AfterAll
  static void stop() {
    ssh.stop();
    controller.close();
  }

  private static ClientSession logIn(String user, String password) throws IOException {
    ClientSession session =
        ssh.connect(user, "127.0.0.1", controller.port() + 1).verify().getSession();
    session.addPasswordIdentity(password);
    session.auth().verify();
    return session;
  }

  private static String run(ClientSession session, String line) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    try {
      session.executeRemoteCommand(line, output, output, UTF_8);
    } catch (IOException failed) {
      return "failed: " + output.toString(UTF_8);
    }
    return output.toString(UTF_8);
  }

  @Test
  void oldPlainAndAccentedEntriesLogInAndAreHashed() throws IOException {
    controller.admin().get("/me").expect(200);
    controller.anonymous().as("vera", "secret").get("/me").expect(200);
    assertThat(controller.anonymous().as("zoë", "łódź").get("/me").json().get("user").asText())
        .isEqualTo("zoë");
    try (ClientSession session = logIn("zoë", "łódź")) {
      assertThat(run(session, "echo $USER")).startsWith("zo");
    }
    assertThat(Files.readAllLines(users))
        .hasSize(3)
        .allMatch(line -> line.contains(" = {BCRYPT-SHA256}$2y$10$"));
  }

  @Test
  void aViewersShellOnlyReads() throws IOException {
    Path written = folder.resolve("written");
    try (ClientSession session = logIn("vera", "secret")) {
      assertThat(run(session, "paths 2 5 200 --json")).contains("\"candidates\"");
      for (String line :
          List.of(
              "cat " + users,
              "log:set OFF",
              "config:list",
              "add-optical-intent 1 2 100",
              "links | tac -f " + written,
              "intents \"$(cat " + users + ")\"",
              "links; cat " + users)) {
        assertThat(run(session, line))
            .as(line)
            .startsWith("failed: mixgrid: ")
            .doesNotContain("BCRYPT");
      }
      assertThatThrownBy(
              () ->
                  session.startRemotePortForwarding(
                      new SshdSocketAddress("127.0.0.1", 0),
                      new SshdSocketAddress("127.0.0.1", controller.port())))
          .isInstanceOf(IOException.class);
    }
    assertThat(written).doesNotExist();
    assertThat(controller.admin().get("/intents").json().get("intents")).isEmpty();
  }
}
