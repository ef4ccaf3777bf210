package org.mixgrid.http.server;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.eclipse.jetty.server.ConnectionFactory;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.SslConnectionFactory;
import org.eclipse.jetty.servlet.ServletContextHandler;
import org.eclipse.jetty.servlet.ServletHolder;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.mixgrid.api.UnavailableException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running Jetty. The router is in place before a port opens. */
public final class JettyServer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(JettyServer.class);
  private static final int STOP_MILLIS = 2000;

  private final Server server;

  /** Throws {@link UnavailableException} if it cannot listen. */
  public JettyServer(ServerSettings settings, Router router) {
    QueuedThreadPool threads = new QueuedThreadPool(settings.maxThreads());
    threads.setName("mixgrid-http");
    server = new Server(threads);
    server.setStopTimeout(STOP_MILLIS);
    server.setErrorHandler(new ErrorReplies());
    ServletContextHandler context = new ServletContextHandler();
    context.setClassLoader(JettyServer.class.getClassLoader());
    context.addServlet(new ServletHolder("mixgrid", router), "/*");
    server.setHandler(context);
    try {
      for (String address : settings.addresses()) {
        if (settings.httpPort() != null) {
          listen(address, settings.httpPort(), new HttpConnectionFactory(http()));
        }
        if (settings.https() != null) {
          listenWithTls(address, settings.https());
        }
      }
      server.start();
    } catch (Exception e) {
      close();
      throw new UnavailableException(
          "the web server cannot start: " + requireNonNullElse(e.getMessage(), e), e);
    }
  }

  /** The first port that it listens on. */
  public int port() {
    return ((ServerConnector) server.getConnectors()[0]).getLocalPort();
  }

  private static HttpConfiguration http() {
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    return http;
  }

  private void listen(String address, int port, ConnectionFactory... protocols) {
    ServerConnector connector = new ServerConnector(server, protocols);
    connector.setHost(address);
    connector.setPort(port);
    server.addConnector(connector);
  }

  private void listenWithTls(String address, ServerSettings.Https https) throws IOException {
    SslContextFactory.Server tls = new SslContextFactory.Server();
    tls.setSslContext(sslContext(https));
    HttpConfiguration http = http();
    http.addCustomizer(new SecureRequestCustomizer(false));
    listen(
        address,
        https.port(),
        new SslConnectionFactory(tls, "http/1.1"),
        new HttpConnectionFactory(http));
  }

  /** Made here, since Jetty would take a password that starts with OBF: for an encoded one. */
  private static SSLContext sslContext(ServerSettings.Https https) throws IOException {
    try (InputStream file = Files.newInputStream(https.keyStore())) {
      KeyStore store = KeyStore.getInstance(https.type());
      store.load(file, https.password().toCharArray());
      KeyManagerFactory keys =
          KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
      keys.init(store, https.keyPassword().toCharArray());
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(keys.getKeyManagers(), null, null);
      return context;
    } catch (IOException | GeneralSecurityException e) {
      throw new IOException(
          "cannot open the key store " + https.keyStore() + ": " + e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    try {
      server.stop();
    } catch (Exception e) {
      LOG.warn("the web server did not stop cleanly: {}", e.toString());
    }
  }
}
