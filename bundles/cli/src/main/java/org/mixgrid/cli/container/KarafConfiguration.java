package org.mixgrid.cli.container;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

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

  private static final String TLS_PASSWORD = "${env:" + Tls.PASSWORD_VARIABLE + "}";

  private final Path home;
  private final DataFolder folder;

  public KarafConfiguration(Path home, DataFolder folder) {
    this.home = home;
    this.folder = folder;
  }

  public void write(Endpoints endpoints) throws IOException {
    deleteTree(folder.runtime());
    Files.createDirectories(folder.runtime().resolve("tmp"));
    Files.createDirectories(folder.logFile().getParent());
    Files.createDirectories(folder.deployFolder());
    copyTemplates();
    String address = endpoints.address().getHostAddress();
    PropertyFile.set(
        folder.etc().resolve("org.ops4j.pax.web.cfg"),
        Map.of(
            "org.ops4j.pax.web.listening.addresses",
            address,
            "org.osgi.service.http.port",
            Integer.toString(endpoints.httpPort())));
    Tls tls = endpoints.tls();
    PropertyFile.set(
        folder.etc().resolve("org.ops4j.pax.web.cfg"),
        tls == null
            ? Map.of(
                "org.osgi.service.http.enabled",
                "true",
                "org.osgi.service.http.secure.enabled",
                "false")
            : Map.of(
                "org.osgi.service.http.enabled",
                "false",
                "org.osgi.service.http.secure.enabled",
                "true",
                "org.osgi.service.http.port.secure",
                Integer.toString(endpoints.httpPort()),
                "org.ops4j.pax.web.ssl.keystore",
                tls.file.toUri().toASCIIString(),
                "org.ops4j.pax.web.ssl.keystore.type",
                "PKCS12",
                "org.ops4j.pax.web.ssl.keystore.password",
                TLS_PASSWORD,
                "org.ops4j.pax.web.ssl.key.password",
                TLS_PASSWORD));
    PropertyFile.set(
        folder.etc().resolve("org.apache.karaf.shell.cfg"),
        Map.of("sshHost", address, "sshPort", Integer.toString(endpoints.sshPort())));
  }

  private void copyTemplates() throws IOException {
    Path templates = home.resolve("etc");
    try (Stream<Path> files = Files.walk(templates)) {
      for (Path template : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.etc().resolve(templates.relativize(template));
        if (!Files.exists(copy) || INSTALLATION_FILES.contains(template.getFileName().toString())) {
          Files.createDirectories(copy.getParent());
          // Not Files.copy, which would carry over a read-only installation's mode.
          Files.write(copy, Files.readAllBytes(template));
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
