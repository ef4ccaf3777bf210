package org.mixgrid.roadms;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.security.KeyPair;
import java.security.MessageDigest;
import java.security.PublicKey;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.apache.sshd.common.util.threads.ThreadUtils;
import org.apache.sshd.core.CoreModuleProperties;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.channel.ChannelSession;
import org.apache.sshd.server.command.AbstractCommandSupport;
import org.apache.sshd.server.command.Command;
import org.apache.sshd.server.subsystem.SubsystemFactory;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.driver.emulated.Fibres;
import org.mixgrid.driver.netconf.wire.Framing;
import org.mixgrid.driver.netconf.wire.Netconf;

/**
 * One emulated ROADM and its transceivers behind SSH. It starts with no channels, and its lasers
 * off.
 */
public final class RoadmServer implements AutoCloseable {
  /** The one user, who logs in with the password or with one of the keys. */
  public record Account(String user, String password, List<PublicKey> keys) {}

  private final SshServer server = SshServer.setUpDefaultServer();
  private final Map<Long, ChannelSession> sessions = new ConcurrentHashMap<>();
  private final AtomicLong lastSession = new AtomicLong();
  private final Notifier notifier = new Notifier();
  private final Datastores stores;
  private final Behaviour behaviour;

  /** Tests put faults on the wire through this. */
  volatile BiFunction<InputStream, OutputStream, Framing> wire = Framing::new;

  public RoadmServer(
      DeviceSpec spec,
      Fibres fibres,
      InetSocketAddress address,
      KeyPair hostKey,
      Account account,
      Behaviour behaviour)
      throws IOException {
    this.behaviour = behaviour;
    stores =
        new Datastores(
            new Hardware(spec, fibres), behaviour.has(Behaviour.Trait.DETACHED_CANDIDATE));
    fibres.onAlarm(spec.node().id(), notifier::alarmsChanged);
    server.setHost(address.getHostString());
    server.setPort(address.getPort());
    server.setKeyPairProvider(KeyPairProvider.wrap(hostKey));
    server.setPasswordAuthenticator(
        (user, password, session) ->
            user.equals(account.user)
                && MessageDigest.isEqual(
                    password.getBytes(UTF_8), account.password.getBytes(UTF_8)));
    server.setPublickeyAuthenticator(
        (user, key, session) ->
            user.equals(account.user) && KeyUtils.findMatchingKey(key, account.keys) != null);
    server.setSubsystemFactories(List.of(new NetconfSubsystem()));
    CoreModuleProperties.NIO_WORKERS.set(server, 1);
    CoreModuleProperties.TCP_NODELAY.set(server, true);
    try {
      server.start();
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  public int port() {
    return server.getPort();
  }

  @Override
  public void close() throws IOException {
    notifier.close();
    server.stop(true);
  }

  /** Ends every session, and starts from the saved configuration. */
  void reboot() {
    sessions.keySet().forEach(this::kill);
    stores.reboot();
  }

  private boolean kill(long id) {
    ChannelSession session = sessions.remove(id);
    if (session != null) {
      session.close(false);
    }
    return session != null;
  }

  private final class NetconfSubsystem implements SubsystemFactory {
    @Override
    public String getName() {
      return Netconf.SUBSYSTEM;
    }

    @Override
    public Command createSubsystem(ChannelSession channel) {
      return new AbstractCommandSupport(
          Netconf.SUBSYSTEM, ThreadUtils.newSingleThreadExecutor("mixgrid-roadm")) {
        @Override
        public void run() {
          long id = lastSession.incrementAndGet();
          sessions.put(id, channel);
          try {
            new ServerSession(id, stores, behaviour, notifier, RoadmServer.this::kill)
                .serve(wire.apply(getInputStream(), getOutputStream()));
          } catch (IOException | InterruptedException e) {
            // A peer that has gone, or broken the framing, can be told nothing more.
          } finally {
            sessions.remove(id);
            onExit(0);
          }
        }
      };
    }
  }
}
