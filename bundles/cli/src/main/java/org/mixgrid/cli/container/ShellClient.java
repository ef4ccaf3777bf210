package org.mixgrid.cli.container;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.channel.ChannelShell;
import org.apache.sshd.client.channel.ClientChannel;
import org.apache.sshd.client.channel.ClientChannelEvent;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.keyverifier.RequiredServerKeyVerifier;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.channel.PtyMode;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.common.util.io.input.NoCloseInputStream;
import org.apache.sshd.common.util.io.output.NoCloseOutputStream;
import org.apache.sshd.core.CoreModuleProperties;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.UnavailableException;

/**
 * An SSH session with the controller of a data folder. Both sides prove themselves with keys from
 * that folder.
 */
public final class ShellClient implements AutoCloseable {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(30);

  private final SshClient client;
  private final ClientSession session;
  private final Map<String, String> environment =
      new HashMap<>(
          Map.of("MIXGRID_FOLDER", Path.of("").toAbsolutePath().toString(), "LC_CTYPE", "C.UTF-8"));

  public ShellClient(DataFolder folder) throws IOException {
    Endpoints endpoints = folder.endpoints();
    client = SshClient.setUpDefaultClient();
    client.setServerKeyVerifier(
        new RequiredServerKeyVerifier(KeyFile.read(folder.hostKey()).getPublic()));
    client.setKeyIdentityProvider(
        KeyIdentityProvider.wrapKeyPairs(KeyFile.read(folder.shellKey())));
    client.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
    CoreModuleProperties.HEARTBEAT_INTERVAL.set(client, Duration.ofMinutes(1));
    CoreModuleProperties.TCP_NODELAY.set(client, true);
    client.start();
    try {
      session =
          client
              .connect(Accounts.ADMIN, endpoints.local().getHostAddress(), endpoints.sshPort())
              .verify(TIME_LIMIT)
              .getSession();
      session.auth().verify(TIME_LIMIT);
    } catch (IOException e) {
      client.stop();
      if (e.getCause() instanceof ConnectException) {
        throw folder.notRunning();
      }
      throw new UnavailableException(
          "cannot log in to the controller of %s on port %s: %s"
              .formatted(folder.root(), endpoints.sshPort(), e.getMessage()),
          e);
    }
  }

  /** Runs a command line with any further words as its arguments, and returns its exit status. */
  public int run(List<String> words, boolean showsProgress) throws IOException {
    StringBuilder line = new StringBuilder(words.get(0));
    // As variables, so that the Karaf shell neither splits nor expands them again.
    for (int index = 1; index < words.size(); index++) {
      environment.put("MIXGRID_WORD_" + index, words.get(index));
      line.append(" $MIXGRID_WORD_").append(index);
    }
    environment.put("MIXGRID_COMMAND", line.toString());
    if (showsProgress) {
      environment.put("MIXGRID_TERMINAL", "true");
    }
    try (ClientChannel channel =
        session.createExecChannel("mixgrid-client:run-for-status", null, environment)) {
      Integer status =
          attach(
              channel,
              null,
              new OutputSplitter(
                  System.out, System.err, Boolean.getBoolean("mixgrid.interactive")));
      if (status == null) {
        throw new UnavailableException("the controller closed the connection");
      }
      return status;
    }
  }

  /** Hands the terminal to the shell until the user leaves it. */
  public int interact() throws IOException {
    try (Terminal terminal =
            TerminalBuilder.builder()
                .system(true)
                .provider(TerminalBuilder.PROP_PROVIDER_EXEC)
                .build();
        ChannelShell channel = session.createShellChannel(null, environment)) {
      channel.setPtyType(terminal.getType());
      channel.setPtyColumns(terminal.getWidth());
      channel.setPtyLines(terminal.getHeight());
      channel.setPtyModes(
          Map.of(
              PtyMode.VINTR,
              3,
              PtyMode.VEOF,
              4,
              PtyMode.VERASE,
              127,
              PtyMode.ISIG,
              1,
              PtyMode.ICANON,
              1,
              PtyMode.ECHO,
              1,
              PtyMode.ICRNL,
              1,
              PtyMode.OPOST,
              1,
              PtyMode.ONLCR,
              1));
      terminal.handle(Terminal.Signal.WINCH, signal -> resize(channel, terminal));
      Attributes original = terminal.enterRawMode();
      try {
        // Ctrl-C is for the command that is running over there.
        Attributes raw = terminal.getAttributes();
        raw.setLocalFlag(Attributes.LocalFlag.ISIG, false);
        raw.setControlChar(Attributes.ControlChar.VMIN, 1);
        terminal.setAttributes(raw);
        return requireNonNullElse(
            attach(channel, new NoCloseInputStream(System.in), System.out), 0);
      } finally {
        terminal.setAttributes(original);
      }
    }
  }

  private static @Nullable Integer attach(
      ClientChannel channel, @Nullable InputStream in, OutputStream out) throws IOException {
    channel.setIn(in);
    channel.setOut(new NoCloseOutputStream(out));
    channel.setErr(new NoCloseOutputStream(System.err));
    channel.open().verify(TIME_LIMIT);
    channel.waitFor(Set.of(ClientChannelEvent.CLOSED), 0);
    return channel.getExitStatus();
  }

  private static void resize(ChannelShell channel, Terminal terminal) {
    try {
      channel.sendWindowChange(terminal.getWidth(), terminal.getHeight());
    } catch (IOException e) {
      channel.close(true);
    }
  }

  @Override
  public void close() {
    session.close(true);
    client.stop();
  }
}
