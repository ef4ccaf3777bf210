package org.mixgrid.driver.netconf;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.auth.keyboard.UserAuthKeyboardInteractiveFactory;
import org.apache.sshd.client.auth.keyboard.UserInteraction;
import org.apache.sshd.client.auth.password.UserAuthPasswordFactory;
import org.apache.sshd.client.auth.pubkey.UserAuthPublicKeyFactory;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.core.CoreModuleProperties;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.Device;
import org.mixgrid.api.device.DeviceDriver;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.driver.netconf.ssh.Dialler;
import org.mixgrid.driver.netconf.ssh.HostKeyCheck;
import org.mixgrid.driver.netconf.wire.PortMap;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** Opens devices whose {@code driver} is {@code netconf}. */
@Component(service = DeviceDriver.class, property = "driver=netconf")
public final class NetconfDriver implements DeviceDriver, AutoCloseable {
  public static final String NAME = "netconf";

  private static final Duration KEEP_ALIVE = Duration.ofSeconds(5);
  private static final int MISSED_KEEP_ALIVES = 3;

  private final Path data;
  private @Nullable SshClient client;

  @Activate
  public NetconfDriver(BundleContext context) {
    this(
        Path.of(
            requireNonNullElse(
                context.getProperty("mixgrid.data"), context.getProperty("karaf.data"))));
  }

  /** With the folder that has {@code credentials} and {@code host-keys}. */
  public NetconfDriver(Path data) {
    this.data = data;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public void check(DeviceSpec spec) {
    dialler(spec);
    var unused = List.of(new PortMap(spec), new TerminalDevice(spec));
  }

  @Override
  public boolean drivesTransceivers() {
    return true;
  }

  @Override
  public Device open(DeviceSpec spec) {
    return new NetconfDevice(spec, () -> dialler(spec));
  }

  Dialler dialler(DeviceSpec spec) {
    return new Dialler(client(), requireNonNull(spec.node().device()), data);
  }

  /** Started on first use, which a network of emulated nodes never comes to. */
  private synchronized SshClient client() {
    if (client == null) {
      client = SshClient.setUpDefaultClient();
      HostKeyCheck.install(client);
      // Nothing from the ~/.ssh of whoever runs the controller.
      client.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
      client.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
      client.setUserAuthFactories(
          List.of(
              UserAuthPublicKeyFactory.INSTANCE,
              UserAuthPasswordFactory.INSTANCE,
              UserAuthKeyboardInteractiveFactory.INSTANCE));
      // Prompts answers them all, and each way of logging in gets the password once.
      client.getProperties().put(UserInteraction.AUTO_DETECT_PASSWORD_PROMPT, false);
      CoreModuleProperties.PASSWORD_PROMPTS.set(client, 1);
      CoreModuleProperties.HEARTBEAT_INTERVAL.set(client, KEEP_ALIVE);
      CoreModuleProperties.HEARTBEAT_NO_REPLY_MAX.set(client, MISSED_KEEP_ALIVES);
      CoreModuleProperties.TCP_NODELAY.set(client, true);
      client.start();
    }
    return client;
  }

  @Deactivate
  @Override
  public synchronized void close() {
    Optional.ofNullable(client).ifPresent(SshClient::stop);
  }
}
