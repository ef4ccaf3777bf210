package org.mixgrid.http.server;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Numbers;

/**
 * Where and how to listen.
 *
 * @param httpPort null for no plain HTTP
 */
public record ServerSettings(
    List<String> addresses, @Nullable Integer httpPort, @Nullable Https https, int maxThreads) {
  /** The configuration that every Karaf has its web server's settings in. */
  static final String PID = "org.ops4j.pax.web";

  private static final String PASSWORD_VARIABLE = "MIXGRID_TLS_PASSWORD";

  /** A port, and the key store to serve it with. */
  public record Https(int port, Path keyStore, String type, String password, String keyPassword) {
    @Override
    public String toString() {
      return keyStore + " on port " + port;
    }
  }

  static ServerSettings of(Map<String, ?> configuration, Map<String, String> environment) {
    Values values = new Values(configuration);
    return new ServerSettings(
        Stream.of(values.text(PID + ".listening.addresses", "127.0.0.1").split(","))
            .map(String::strip)
            .toList(),
        values.isOn("org.osgi.service.http.enabled", true)
            ? values.number("org.osgi.service.http.port", 8181)
            : null,
        values.isOn("org.osgi.service.http.secure.enabled", false)
            ? https(values, environment)
            : null,
        values.number(PID + ".server.maxThreads", 200));
  }

  private static Https https(Values values, Map<String, String> environment) {
    // Not through the configuration, which would expand a ${x} in it.
    String password =
        values.text(
            PID + ".ssl.keystore.password", environment.getOrDefault(PASSWORD_VARIABLE, ""));
    String keyStore = values.text(PID + ".ssl.keystore", "");
    return new Https(
        values.number("org.osgi.service.http.port.secure", 8443),
        keyStore.startsWith("file:") ? Path.of(URI.create(keyStore)) : Path.of(keyStore),
        values.text(PID + ".ssl.keystore.type", "PKCS12"),
        password,
        values.text(PID + ".ssl.key.password", password));
  }

  private record Values(Map<String, ?> byKey) {
    String text(String key, String otherwise) {
      String text = Objects.toString(byKey.get(key), "");
      return text.isEmpty() ? otherwise : text;
    }

    boolean isOn(String key, boolean otherwise) {
      return Boolean.parseBoolean(text(key, Boolean.toString(otherwise)).strip());
    }

    int number(String key, int otherwise) {
      try {
        return Numbers.smallWhole(Numbers.parse(text(key, Integer.toString(otherwise)).strip()));
      } catch (InvalidInputException e) {
        throw e.at(key).at(PID + ".cfg");
      }
    }
  }
}
