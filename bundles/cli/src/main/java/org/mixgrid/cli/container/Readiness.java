package org.mixgrid.cli.container;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import javax.net.ssl.HttpsURLConnection;

/** How far a start has come, as a client sees it. */
enum Readiness {
  STARTING,
  STANDING_BY,
  READY;

  private static final int PATIENCE_MILLIS = 10_000;

  static Readiness of(Endpoints endpoints) {
    try {
      HttpURLConnection health =
          (HttpURLConnection)
              URI.create(endpoints.api() + "/health").toURL().openConnection(Proxy.NO_PROXY);
      health.setReadTimeout(PATIENCE_MILLIS);
      if (endpoints.tls() != null) {
        endpoints.tls().trust((HttpsURLConnection) health);
      }
      int status = health.getResponseCode();
      if (status == HttpURLConnection.HTTP_OK && System.getProperty("mixgrid.summary") != null) {
        new Socket(endpoints.local(), endpoints.sshPort()).close();
        return READY;
      }
      return Boolean.getBoolean("mixgrid.standby") ? STANDING_BY : STARTING;
    } catch (IOException notYet) {
      return STARTING;
    }
  }
}
