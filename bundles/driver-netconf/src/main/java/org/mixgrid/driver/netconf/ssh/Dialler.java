package org.mixgrid.driver.netconf.ssh;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.TimeoutException;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.channel.ChannelSubsystem;
import org.apache.sshd.client.future.ConnectFuture;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.SshException;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.network.DeviceAccess;
import org.mixgrid.driver.netconf.wire.Netconf;

/** Opens SSH sessions to one device. For one thread at a time. */
public final class Dialler {
  private static final int DEFAULT_PORT = 830;

  private final SshClient client;
  private final String host;
  private final int port;
  private final @Nullable String hostKey;
  private final Path credentialsFile;
  private final Path pinFile;
  private @Nullable Refusal refusal;

  /**
   * Touches nothing yet.
   *
   * @throws InvalidInputException if the entry cannot work
   */
  public Dialler(SshClient client, DeviceAccess access, Path data) {
    this.client = client;
    host = required("host", access.host(), "[\\w.:%-]+", "a host name or an address");
    port = requireNonNullElse(access.port(), DEFAULT_PORT);
    hostKey =
        access.hostKey() == null
            ? null
            : required(
                "hostKey",
                access.hostKey(),
                "SHA256:[A-Za-z0-9+/]{43}=?",
                "a fingerprint as ssh-keygen -l prints it, SHA256:…");
    String name =
        required(
            "credentials",
            access.credentials(),
            "[\\p{L}\\p{N}_][\\p{L}\\p{N}_. -]*",
            "the NAME of a file credentials/NAME.properties in the data folder");
    credentialsFile = data.resolve("credentials").resolve(name + ".properties");
    pinFile = data.resolve("host-keys").resolve(host.toLowerCase(Locale.ROOT) + "_" + port);
  }

  private static String required(String field, @Nullable String value, String form, String what) {
    if (value == null || !value.matches(form)) {
      throw new InvalidInputException(field + " must be " + what);
    }
    return value;
  }

  /** Logs in, and opens the NETCONF subsystem. */
  public ChannelSubsystem dial(Duration timeLimit) throws IOException {
    Credentials credentials = new Credentials(credentialsFile);
    if (refusal != null && refusal.stillHolds(credentials, System.nanoTime())) {
      throw refusal;
    }
    HostKeyCheck check = new HostKeyCheck(hostKey, pinFile);
    while (true) {
      try {
        return open(connect(credentials, check, timeLimit), credentials, timeLimit);
      } catch (Refusal e) {
        refusal = e;
        throw e;
      } catch (IOException e) {
        if (!check.hasOtherKeys()) {
          throw check.objection() == null ? e : new IOException(check.objection(), e);
        }
      }
    }
  }

  private ChannelSubsystem open(ClientSession session, Credentials credentials, Duration timeLimit)
      throws IOException {
    try {
      new Login(credentials).perform(session, timeLimit);
      ChannelSubsystem channel = session.createSubsystemChannel(Netconf.SUBSYSTEM);
      channel.open().verify(timeLimit);
      return channel;
    } catch (IOException e) {
      session.close(true);
      throw e instanceof SshException ? unreachable(e) : e;
    } catch (RuntimeException e) {
      // The library throws these at a session that has just ended.
      session.close(true);
      throw unreachable(e);
    }
  }

  private ClientSession connect(Credentials credentials, HostKeyCheck check, Duration timeLimit)
      throws IOException {
    ConnectFuture connecting =
        client.connect(credentials.username(), host, port, check.nextConnection());
    try {
      return connecting.verify(timeLimit).getSession();
    } catch (IOException e) {
      connecting.cancel();
      throw unreachable(e);
    }
  }

  private IOException unreachable(Exception failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String why =
        cause instanceof TimeoutException
            ? "no answer in time"
            : cause instanceof UnresolvedAddressException
                ? "unknown host"
                : requireNonNullElse(cause.getMessage(), cause.toString());
    return new IOException("no SSH session with " + host + " port " + port + ": " + why, failure);
  }
}
