package org.mixgrid.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Network;
import org.mixgrid.cli.container.Accounts;
import org.mixgrid.cli.container.DataFolder;
import org.mixgrid.cli.container.EmbeddedKaraf;
import org.mixgrid.cli.container.Endpoints;
import org.mixgrid.cli.container.KarafConfiguration;
import org.mixgrid.cli.container.Tls;
import org.mixgrid.cli.context.Console;
import org.mixgrid.cli.context.Version;
import org.mixgrid.cli.flags.InventoryFlag;
import org.mixgrid.cli.flags.NetworkFlags;
import org.mixgrid.cli.flags.OutputFlags;
import org.mixgrid.cli.flags.PolicyFlags;
import org.mixgrid.cli.flags.StoreFlags;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.CatalogueJson;
import org.mixgrid.formats.json.JsonOutput;
import org.mixgrid.formats.json.NetworkJson;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.mixgrid.store.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code mixgrid serve}. */
@Command(
    name = "serve",
    sortOptions = false,
    description = "Runs the controller in the foreground.")
final class ServeCommand implements Callable<Integer> {
  private static final int MOST_SECONDS = 1_000_000_000;

  @Option(
      names = "--network",
      paramLabel = "NETWORK",
      description = "nsfnet (default), usnet or a file; loaded only if the store has none.")
  String source = "nsfnet";

  @Mixin StoreFlags data;

  @Option(names = "--port", paramLabel = "PORT", description = "The REST port (default: 8181).")
  int port = 8181;

  @Option(
      names = "--ssh-port",
      paramLabel = "PORT",
      description = "The shell's port (default: 8101).")
  int sshPort = 8101;

  @Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      description = "The address to listen on (default: 127.0.0.1).")
  String bind = "127.0.0.1";

  @Option(
      names = "--tls",
      paramLabel = "KEYSTORE",
      description =
          "Serve HTTPS with this PKCS #12 file; its password is in " + Tls.PASSWORD_VARIABLE + ".")
  @Nullable Path keyStore;

  @Option(
      names = "--device-timeout",
      paramLabel = "SECONDS",
      description = "How long a device may take over one change (default: 5).")
  @Nullable Integer deviceTimeout;

  @Option(
      names = "--wait-to-restore",
      paramLabel = "SECONDS",
      description =
          "How long a repaired link must hold before it is used again, or intents revert to it (default: 300).")
  @Nullable Double waitToRestore;

  @Option(
      names = "--hold-off-ms",
      paramLabel = "MS",
      description = "How long a loss of signal must last to count as a cut (default: 1000).")
  @Nullable Integer holdOffMillis;

  @Mixin NetworkFlags networkFlags;
  @Mixin InventoryFlag inventory;
  @Mixin PolicyFlags policyFlags;

  private final Console console;

  ServeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Notices notices = new Notices();
    NetworkFlags.Loaded loaded = networkFlags.load(source, notices);
    Network network = inventory.applyTo(loaded.network());
    Catalogue catalogue = loaded.catalogue();
    PolicyRegistry known = policyFlags.policies();
    String policy = policyFlags.settings().policy();
    // What a deployed bundle offers is known only in the container.
    if (!data.folder().hasDeployedBundles()) {
      known.policy(policy);
    }
    Endpoints endpoints =
        Endpoints.of(bind, port, sshPort, keyStore == null ? null : new Tls(keyStore));
    if (deviceTimeout != null && deviceTimeout < 1) {
      throw new InvalidInputException("--device-timeout must be at least 1, not " + deviceTimeout);
    }
    if (waitToRestore != null && !(waitToRestore >= 0 && waitToRestore <= MOST_SECONDS)) {
      throw new InvalidInputException(
          "--wait-to-restore must be from 0 to " + MOST_SECONDS + " seconds, not " + waitToRestore);
    }
    if (holdOffMillis != null && holdOffMillis < 0) {
      throw new InvalidInputException("--hold-off-ms cannot be " + holdOffMillis);
    }
    Database database = data.database();
    if (keyStore == null && !endpoints.address().isLoopbackAddress()) {
      notices.warning(
          "--bind " + bind + " without --tls sends passwords over the network in the clear");
    }
    console.print(notices);

    DataFolder folder = data.folder();
    try (Closeable lock = folder.lock()) {
      endpoints.requireFree();
      Path home =
          Path.of(
              requireNonNull(System.getProperty("mixgrid.home"), "bin/mixgrid sets mixgrid.home"));
      new KarafConfiguration(home, folder).write(endpoints);
      for (Path jar : policyFlags.plugIns) {
        folder.deploy(jar);
      }
      String login = new Accounts(folder).prepare(System.getenv("MIXGRID_ADMIN_PASSWORD"));
      folder.publish(endpoints);
      EmbeddedKaraf karaf =
          new EmbeddedKaraf(home, folder, controllerProperties(folder, network, catalogue));
      karaf.start();
      Runnable standby =
          () ->
              console
                  .err()
                  .println(
                      "Mixgrid is standing by at "
                          + endpoints.api()
                          + ": another controller has "
                          + database);
      if (karaf.awaitReady(endpoints, standby)) {
        console.print(greeting(endpoints, folder, login));
      }
      karaf.awaitStop();
    }
    return 0;
  }

  private Map<String, String> controllerProperties(
      DataFolder folder, Network network, Catalogue catalogue) throws IOException {
    Map<String, String> properties = new HashMap<>();
    properties.put(
        "mixgrid.network",
        Files.writeString(
                folder.runtime().resolve("network.json"),
                JsonOutput.readable(NetworkJson.write(network)))
            .toString());
    properties.put("mixgrid.data", folder.root().toString());
    if (data.url != null) {
      Path urlFile = folder.runtime().resolve("db-url");
      DataFolder.writeSecret(urlFile, data.url.getBytes(UTF_8));
      properties.put("mixgrid.db-file", urlFile.toString());
    }
    // Modes that nobody named go with the network: into an empty store only.
    properties.put(
        networkFlags.catalogue != null || networkFlags.transceiver != null
            ? "mixgrid.catalogue"
            : "mixgrid.first-catalogue",
        Files.writeString(
                folder.runtime().resolve("catalogue.json"),
                JsonOutput.readable(CatalogueJson.write(catalogue)))
            .toString());
    Optional.ofNullable(policyFlags.policy)
        .ifPresent(value -> properties.put("mixgrid.policy", value));
    Optional.ofNullable(policyFlags.modulation)
        .ifPresent(value -> properties.put("mixgrid.modulation", Words.of(value)));
    Optional.ofNullable(policyFlags.reach)
        .ifPresent(value -> properties.put("mixgrid.reach", Words.of(value)));
    Optional.ofNullable(policyFlags.k)
        .ifPresent(value -> properties.put("mixgrid.k", value.toString()));
    Optional.ofNullable(policyFlags.pathOrder)
        .ifPresent(value -> properties.put("mixgrid.path-order", Words.of(value)));
    Optional.ofNullable(policyFlags.moves)
        .ifPresent(value -> properties.put("mixgrid.moves", value.toString()));
    Optional.ofNullable(deviceTimeout)
        .ifPresent(value -> properties.put("mixgrid.device-timeout", value.toString()));
    Optional.ofNullable(waitToRestore)
        .ifPresent(value -> properties.put("mixgrid.wait-to-restore", Numbers.plain(value)));
    Optional.ofNullable(holdOffMillis)
        .ifPresent(value -> properties.put("mixgrid.hold-off-ms", value.toString()));
    return properties;
  }

  private static String greeting(Endpoints endpoints, DataFolder folder, String login) {
    return """
        Mixgrid %s is ready at %s
          console %s
          network %s
          log in  as admin, with %s
          shell   %s
          log     %s
        Ctrl-C stops it.
        """
        .formatted(
            Version.number(),
            endpoints.api(),
            endpoints.api().toString().replace("/v1", "/ui/"),
            Words.printable(System.getProperty("mixgrid.summary", "")),
            login,
            "mixgrid shell --data " + OutputFlags.quote(folder.root().toString()),
            folder.logFile());
  }
}
