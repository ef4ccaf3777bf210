package org.mixgrid.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.io.StreamCorruptedException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.PublicKey;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Callable;
import org.apache.sshd.common.config.keys.AuthorizedKeyEntry;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.PublicKeyEntryResolver;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.network.DeviceAccess;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.cli.container.Accounts;
import org.mixgrid.cli.container.DataFolder;
import org.mixgrid.cli.container.Endpoints;
import org.mixgrid.cli.container.RsaKeyFile;
import org.mixgrid.driver.netconf.NetconfDriver;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.JsonOutput;
import org.mixgrid.formats.json.NetworkJson;
import org.mixgrid.roadms.Behaviour;
import org.mixgrid.roadms.RoadmServer;
import org.mixgrid.topology.DeviceSpecs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mixgrid roadms}. */
@Command(
    name = "roadms",
    sortOptions = false,
    description = "Serves a network's emulated ROADMs over NETCONF, one port each in node order.")
final class RoadmsCommand implements Callable<Integer> {
  private static final String NAME = "roadms";
  private static final int LAST_PORT = 65_535;

  @Parameters(paramLabel = "NETWORK", description = NetworkFlags.NETWORK)
  String source;

  @Option(
      names = "--first-port",
      paramLabel = "PORT",
      description = "The first node's port (default: 8300).")
  int firstPort = 8300;

  @Mixin DataFlag data;

  @Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      description = "The address to listen on (default: 127.0.0.1).")
  String bind = "127.0.0.1";

  @Option(
      names = "--delay-ms",
      paramLabel = "MS",
      description = "How long each change takes (default: 0).")
  int delayMillis;

  @Option(names = "--no-candidate", description = "Offer only a writable running datastore.")
  boolean noCandidate;

  @Mixin NetworkFlags networkFlags;

  private final Console console;

  RoadmsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Notices notices = new Notices();
    Network network = networkFlags.load(source, notices).network();
    int lastPort = firstPort + network.nodes().size() - 1;
    if (firstPort < 1 || firstPort > LAST_PORT || lastPort > LAST_PORT) {
      throw new InvalidInputException(
          "--first-port: %s need a port each, from 1 to %s"
              .formatted(Words.count(network.nodes().size(), "node"), LAST_PORT));
    }
    if (delayMillis < 0) {
      throw new InvalidInputException("--delay-ms cannot be " + delayMillis);
    }
    InetAddress address = Endpoints.address(bind);
    console.print(notices);
    Path folder = data.folder().root();
    Path credentials = data.folder().createFolder("credentials").resolve(NAME + ".properties");
    KeyPair hostKey = RsaKeyFile.readOrCreate(folder.resolve(NAME + "-host-key"));
    RoadmServer.Account account =
        new RoadmServer.Account(
            NAME, password(credentials), authorizedKeys(folder.resolve("authorized_keys")));
    Behaviour behaviour = new Behaviour(!noCandidate, true, Duration.ofMillis(delayMillis));
    String host =
        (address.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : address).getHostAddress();
    List<Node> served = new ArrayList<>();
    for (DeviceSpec spec : DeviceSpecs.of(network, Duration.ZERO)) {
      Node node = spec.node();
      int port = firstPort + served.size();
      try {
        var unused =
            new RoadmServer(
                spec, new InetSocketAddress(address, port), hostKey, account, behaviour);
      } catch (BindException e) {
        throw new UnavailableException(
            "cannot listen on "
                + bind
                + " port "
                + port
                + ": "
                + e.getMessage()
                + "; choose another --first-port or --bind",
            e);
      } catch (InvalidInputException e) {
        throw e.at("node " + Words.quote(node.id()));
      }
      DeviceAccess access =
          new DeviceAccess(
              NetconfDriver.NAME,
              host,
              port,
              NAME,
              KeyUtils.getFingerPrint(hostKey.getPublic()),
              node.device() == null ? Map.of() : node.device().ports());
      served.add(new Node(node.id(), node.name(), node.grid(), node.position(), access));
    }
    Path networkFile = folder.resolve("network.json");
    Network reachable = network.withNodes(served);
    DataFolder.writeSecret(
        networkFile, (JsonOutput.readable(NetworkJson.write(reachable)) + "\n").getBytes(UTF_8));
    console.print(
        """
        %s ready on %s, ports %s to %s
          log in      as in %s
          controller  mixgrid serve --data %s --network %s
        Ctrl-C stops them.
        """
            .formatted(
                Words.count(served.size(), "ROADM"),
                host,
                firstPort,
                lastPort,
                credentials,
                OutputFlags.quote(folder.toString()),
                OutputFlags.quote(networkFile.toString())));
    Thread.currentThread().join();
    return 0;
  }

  /** Kept from one start to the next, as the host key is, so that a controller can reconnect. */
  private static String password(Path file) throws IOException {
    if (!Files.exists(file)) {
      DataFolder.writeSecret(
          file,
          ("username = " + NAME + "\npassword = " + Accounts.randomPassword() + "\n")
              .getBytes(UTF_8));
    }
    Properties values = new Properties();
    try (Reader reader = Files.newBufferedReader(file)) {
      values.load(reader);
    }
    return values.getProperty("password", Accounts.randomPassword());
  }

  private static List<PublicKey> authorizedKeys(Path file) throws IOException {
    try {
      return Files.exists(file)
          ? AuthorizedKeyEntry.resolvePublicKeyEntries(
              null, AuthorizedKeyEntry.readAuthorizedKeys(file), PublicKeyEntryResolver.FAILING)
          : List.of();
    } catch (GeneralSecurityException | StreamCorruptedException | IllegalArgumentException e) {
      throw new InvalidInputException(
          file + ": expected RSA or ECDSA public keys, one to a line: " + e.getMessage(), e);
    }
  }
}
