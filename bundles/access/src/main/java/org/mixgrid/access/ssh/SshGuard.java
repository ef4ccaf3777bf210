package org.mixgrid.access.ssh;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.apache.karaf.jaas.boot.principal.RolePrincipal;
import org.apache.karaf.shell.api.console.SessionFactory;
import org.apache.karaf.shell.ssh.KarafJaasAuthenticator;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.channel.ChannelSession;
import org.apache.sshd.server.command.Command;
import org.apache.sshd.server.command.CommandFactory;
import org.apache.sshd.server.shell.ShellFactory;
import org.apache.sshd.server.subsystem.SubsystemFactory;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/**
 * Keeps all but admins out of Karaf's shell, which is a scripting language with files, reflection
 * and a shared history that its access lists do not cover. They get the {@link ViewerShell}.
 *
 * <p>Karaf's own setting is {@code sshRole = admin}. Others can log in only once the guard is in
 * place, so a server that it has not reached is closed to them, and not open.
 */
@Component(
    service = {},
    configurationPid = "org.apache.karaf.shell")
public final class SshGuard {
  private final SessionFactory sessions;
  private final String realm;

  @Activate
  public SshGuard(@Reference SessionFactory sessions, Map<String, Object> configuration) {
    this.sessions = sessions;
    realm = Objects.toString(configuration.get("sshRealm"), "karaf");
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addServer(SshServer server) {
    ShellFactory shells = server.getShellFactory();
    CommandFactory commands = server.getCommandFactory();
    server.setShellFactory(
        channel ->
            isAdmin(channel) ? shells.createShell(channel) : new ViewerChannel(sessions, null));
    server.setCommandFactory(
        (channel, script) ->
            isAdmin(channel)
                ? commands.createCommand(channel, script)
                : new ViewerChannel(sessions, script));
    server.setSubsystemFactories(
        Stream.ofNullable(server.getSubsystemFactories())
            .flatMap(List::stream)
            .map(AdminSubsystem::new)
            .toList());
    server.setForwardingFilter(new AdminForwarding());
    admit(server, "ssh");
  }

  void removeServer(SshServer server) {
    admit(server, "admin");
  }

  private void admit(SshServer server, String role) {
    KarafJaasAuthenticator logins =
        new KarafJaasAuthenticator(realm, role, new Class<?>[] {RolePrincipal.class});
    server.setPasswordAuthenticator(
        (user, password, session) ->
            withLoginModules(() -> logins.authenticate(user, password, session)));
    server.setPublickeyAuthenticator(
        (user, key, session) -> withLoginModules(() -> logins.authenticate(user, key, session)));
  }

  /**
   * JAAS looks for them through the thread's class loader, which later runtimes do not hand down to
   * I/O threads.
   */
  private static boolean withLoginModules(BooleanSupplier login) {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(RolePrincipal.class.getClassLoader());
    try {
      return login.getAsBoolean();
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  private static boolean isAdmin(ChannelSession channel) {
    return SshUser.of(channel.getSession()).isAdmin();
  }

  /** SFTP, where it is turned on. */
  private record AdminSubsystem(SubsystemFactory factory) implements SubsystemFactory {
    @Override
    public String getName() {
      return factory.getName();
    }

    @Override
    public Command createSubsystem(ChannelSession channel) throws IOException {
      if (!isAdmin(channel)) {
        throw new IOException(getName() + " needs the role admin");
      }
      return factory.createSubsystem(channel);
    }
  }
}
