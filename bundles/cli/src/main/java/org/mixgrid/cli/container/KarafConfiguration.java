package org.mixgrid.cli.container;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.mixgrid.api.InvalidInputException;

/** Brings a data folder's Karaf configuration in line with this installation and this start. */
public final class KarafConfiguration {
  /**
   * These name the installation's bundles, so they follow it through upgrades. All others are the
   * user's.
   */
  private static final Set<String> INSTALLATION_FILES =
      Set.of(
          "config.properties",
          "distribution.info",
          "jre.properties",
          "org.apache.karaf.features.cfg",
          "org.apache.karaf.features.xml",
          "profile.cfg",
          "startup.properties");

  /** See Passwords in the access bundle. */
  private static final Map<String, String> PASSWORD_HASHES =
      Map.of(
          "encryption.enabled", "true",
          "encryption.name", "mixgrid",
          "encryption.prefix", "",
          "encryption.suffix", "");

  private final Path home;
  private final DataFolder folder;

  public KarafConfiguration(Path home, DataFolder folder) {
    this.home = home;
    this.folder = folder;
  }

  public void write(Endpoints endpoints) throws IOException {
    requireNoVariable("--data", folder.root());
    requireNoVariable("the installation", home);
    deleteTree(folder.runtime());
    Files.createDirectories(folder.runtime().resolve("tmp"));
    Files.createDirectories(folder.logFile().getParent());
    Files.createDirectories(folder.deployFolder());
    copyTemplates();
    PropertyFile.set(folder.etc().resolve("org.ops4j.pax.web.cfg"), webServer(endpoints));
    PropertyFile.set(folder.etc().resolve("org.apache.karaf.jaas.cfg"), PASSWORD_HASHES);
    PropertyFile.set(
        folder.etc().resolve("org.apache.karaf.shell.cfg"),
        Map.of(
            "sshHost", endpoints.address().getHostAddress(),
            "sshPort", Integer.toString(endpoints.sshPort()),
            // Others come in through SshGuard in the access bundle.
            "sshRole", "admin"));
  }

  private static Map<String, String> webServer(Endpoints endpoints) {
    Tls tls = endpoints.tls();
    String port = Integer.toString(endpoints.httpPort());
    Map<String, String> settings = new HashMap<>();
    settings.put("org.ops4j.pax.web.listening.addresses", endpoints.address().getHostAddress());
    settings.put("org.osgi.service.http.enabled", Boolean.toString(tls == null));
    settings.put("org.osgi.service.http.port", port);
    settings.put("org.osgi.service.http.secure.enabled", Boolean.toString(tls != null));
    // The server reads the password from the environment. Here, Karaf would expand a ${x} in it.
    settings.put("org.ops4j.pax.web.ssl.keystore.password", "");
    settings.put("org.ops4j.pax.web.ssl.key.password", "");
    if (tls != null) {
      settings.put("org.osgi.service.http.port.secure", port);
      settings.put("org.ops4j.pax.web.ssl.keystore", tls.file.toUri().toASCIIString());
      settings.put("org.ops4j.pax.web.ssl.keystore.type", "PKCS12");
    }
    return settings;
  }

  /** Karaf would take it for a variable, and then miss its own files. */
  private static void requireNoVariable(String what, Path path) {
    if (path.toString().contains("${")) {
      throw new InvalidInputException(
          what + ": Karaf cannot use a path that holds \"${\": " + path);
    }
  }

  private void copyTemplates() throws IOException {
    Path templates = home.resolve("etc");
    try (Stream<Path> files = Files.walk(templates)) {
      for (Path template : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.etc().resolve(templates.relativize(template));
        if (!Files.exists(copy) || INSTALLATION_FILES.contains(template.getFileName().toString())) {
          Files.createDirectories(copy.getParent());
          // Whole or not at all, and without a read-only installation's mode.
          DataFolder.writeSecret(copy, Files.readAllBytes(template));
        }
      }
    }
  }

  private static void deleteTree(Path root) throws IOException {
    if (Files.exists(root)) {
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
