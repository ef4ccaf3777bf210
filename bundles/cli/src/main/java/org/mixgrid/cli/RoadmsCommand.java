package org.mixgrid.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
import java.io.StreamCorruptedException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.PublicKey;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import java.util.Scanner;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.sshd.common.config.keys.AuthorizedKeyEntry;
import org.apache.sshd.common.config.keys.PublicKeyEntryResolver;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.NotFoundException;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.api.network.Network;
import org.mixgrid.cli.container.Accounts;
import org.mixgrid.cli.container.DataFolder;
import org.mixgrid.cli.container.Endpoints;
import org.mixgrid.cli.container.KeyFile;
import org.mixgrid.cli.context.Console;
import org.mixgrid.cli.flags.DataFlag;
import org.mixgrid.cli.flags.NetworkFlags;
import org.mixgrid.cli.flags.OutputFlags;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.JsonOutput;
import org.mixgrid.formats.json.NetworkJson;
import org.mixgrid.roadms.Behaviour;
import org.mixgrid.roadms.Rack;
import org.mixgrid.roadms.RoadmServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mixgrid roadms}. */
@Command(
    name = "roadms",
    sortOptions = false,
    description =
        "Serves a network's emulated ROADMs over NETCONF, one port each in node order. Type \"cut LINK\" or \"mend LINK\" to break or repair a fibre.")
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

  @Option(names = "--no-notifications", description = "Send none, so that alarms must be polled.")
  boolean noNotifications;

  @Mixin NetworkFlags networkFlags;

  private final Console console;

  RoadmsCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Notices notices = new Notices();
    NetworkFlags.Loaded loaded = networkFlags.read(source, notices);
    Network network = loaded.network();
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
    KeyPair hostKey = KeyFile.readOrCreate(folder.resolve(NAME + "-host-key"));
    RoadmServer.Account account =
        new RoadmServer.Account(
            NAME, password(credentials), authorizedKeys(folder.resolve("authorized_keys")));
    Behaviour behaviour =
        new Behaviour(
            !noCandidate,
            true,
            Duration.ofMillis(delayMillis),
            noNotifications ? Set.of(Behaviour.Trait.NO_NOTIFICATIONS) : Set.of());
    Rack rack = new Rack(network, loaded.catalogue());
    Network reachable;
    try {
      reachable =
          rack.start(new InetSocketAddress(address, firstPort), hostKey, account, NAME, behaviour);
    } catch (IOException e) {
      throw new UnavailableException(e.getMessage() + "; choose another --first-port or --bind", e);
    }
    Path networkFile = folder.resolve("network.json");
    DataFolder.writeSecret(
        networkFile, (JsonOutput.readable(NetworkJson.write(reachable)) + "\n").getBytes(UTF_8));
    console.print(
        """
        %s ready on %s, ports %s to %s
          log in      as in %s
          controller  mixgrid serve --data %s --network %s
        Type "cut LINK" or "mend LINK" for a fibre. Ctrl-C stops them.
        """
            .formatted(
                Words.count(network.nodes().size(), "ROADM"),
                requireNonNull(reachable.nodes().get(0).device()).host(),
                firstPort,
                lastPort,
                credentials,
                OutputFlags.quote(folder.toString()),
                OutputFlags.quote(networkFile.toString())));
    obey(rack);
    Thread.currentThread().join();
    return 0;
  }

  /** Until the input ends, which it does at once in the background. */
  private void obey(Rack rack) {
    Scanner lines = new Scanner(System.in, UTF_8);
    while (lines.hasNextLine()) {
      String[] words = lines.nextLine().strip().split("\\s+", 2);
      try {
        if (words.length == 2 && words[0].matches("cut|mend")) {
          rack.setCut(words[1], words[0].equals("cut"));
          console.print(
              "the fibre of link "
                  + Words.printable(words[1])
                  + (words[0].equals("cut") ? " is cut\n" : " is whole\n"));
        } else if (!words[0].isEmpty()) {
          console.err().println("expected \"cut LINK\" or \"mend LINK\"");
        }
      } catch (NotFoundException | IOException e) {
        console.err().println(Words.printable(String.valueOf(e.getMessage())));
      }
    }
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
