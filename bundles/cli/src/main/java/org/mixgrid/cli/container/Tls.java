package org.mixgrid.cli.container;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Collections;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Input;

/** A PKCS #12 key store with the server's key and certificate. */
public final class Tls {
  public static final String PASSWORD_VARIABLE = "MIXGRID_TLS_PASSWORD";

  final Path file;

  private final SSLContext trustingItself;

  /** Checks it now, so that a mistake does not cost a start. */
  public Tls(Path file) {
    this.file = file.toAbsolutePath();
    try (InputStream in = Input.file(file).open()) {
      KeyStore keys = KeyStore.getInstance("PKCS12");
      keys.load(in, requireNonNullElse(System.getenv(PASSWORD_VARIABLE), "").toCharArray());
      requireKey(keys);
      TrustManagerFactory trust =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(keys);
      trustingItself = SSLContext.getInstance("TLS");
      trustingItself.init(null, trust.getTrustManagers(), null);
    } catch (IOException | GeneralSecurityException e) {
      throw new InvalidInputException(
          "--tls: cannot open "
              + file
              + " as PKCS #12 with the password in "
              + PASSWORD_VARIABLE
              + ": "
              + e.getMessage(),
          e);
    }
  }

  private void requireKey(KeyStore keys) throws GeneralSecurityException {
    for (String alias : Collections.list(keys.aliases())) {
      if (keys.entryInstanceOf(alias, KeyStore.PrivateKeyEntry.class)) {
        return;
      }
    }
    throw new InvalidInputException("--tls: " + file + " holds no private key");
  }

  /** For the controller's check on itself: its own certificate will do, whatever name that has. */
  void trust(HttpsURLConnection connection) {
    connection.setSSLSocketFactory(trustingItself.getSocketFactory());
    connection.setHostnameVerifier(
        (host, session) -> host.equals(connection.getURL().getHost().replaceAll("[\\[\\]]", "")));
  }
}
