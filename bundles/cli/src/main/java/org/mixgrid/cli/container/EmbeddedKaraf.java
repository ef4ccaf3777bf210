package org.mixgrid.cli.container;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Socket;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.logging.LogManager;
import javax.net.ssl.HttpsURLConnection;
import org.mixgrid.api.UnavailableException;

/**
 * Karaf inside this JVM, so that the controller is one process with one id. It gets a class loader
 * of its own, and sees none of the command line's libraries.
 */
public final class EmbeddedKaraf {
  private static final Duration START_LIMIT = Duration.ofMinutes(3);
  private static final int POLL_MILLIS = 50;
  private static final int MISSES_BEFORE_RESTART = 60;
  private static final int WHITEBOARD_MILLIS = 500;

  private final Path home;
  private final DataFolder folder;
  private final Object karaf;
  private final ClassLoader loader;
  private final CountDownLatch stopped = new CountDownLatch(1);
  private volatile boolean stopping;

  public EmbeddedKaraf(Path home, DataFolder folder, Map<String, String> properties)
      throws IOException {
    this.home = home;
    this.folder = folder;
    properties.forEach(System::setProperty);
    loader = bootLoader(home);
    try {
      karaf =
          loader
              .loadClass("org.apache.karaf.main.Main")
              .getConstructor(String[].class)
              .newInstance((Object) new String[0]);
    } catch (ReflectiveOperationException e) {
      throw new UnavailableException("the installation in " + home + " is incomplete: " + e, e);
    }
  }

  public void start() {
    setKarafProperties();
    // Karaf logs to its own file; the terminal is for this command alone.
    LogManager.getLogManager().reset();
    Thread.currentThread().setContextClassLoader(loader);
    call("launch");
    Runtime.getRuntime().addShutdownHook(new Thread(this::stopOnSignal, "mixgrid-stop"));
  }

  /** Whether REST and the shell answer; false if the controller was stopped first. */
  public boolean awaitReady(Endpoints endpoints, Runnable onStandby) throws InterruptedException {
    long deadline = System.nanoTime() + START_LIMIT.toNanos();
    boolean standsBy = false;
    int misses = 0;
    while (!stopping) {
      String failure = System.getProperty("mixgrid.failure");
      if (failure != null || (!standsBy && System.nanoTime() - deadline > 0)) {
        stopping = true;
        call("destroy");
        throw new UnavailableException(
            failure != null ? failure : "the controller did not start; see " + folder.logFile());
      }
      boolean hasSettled =
          System.getProperty("mixgrid.summary") != null || Boolean.getBoolean("mixgrid.standby");
      int status = hasSettled ? health(endpoints) : 0;
      misses = status == HttpURLConnection.HTTP_NOT_FOUND ? misses + 1 : 0;
      if (misses == MISSES_BEFORE_RESTART) {
        restartApi();
        misses = 0;
      }
      if (status == HttpURLConnection.HTTP_OK) {
        return true;
      }
      if (!standsBy
          && status == HttpURLConnection.HTTP_UNAVAILABLE
          && Boolean.getBoolean("mixgrid.standby")) {
        standsBy = true;
        onStandby.run();
      }
      Thread.sleep(standsBy ? 10L * POLL_MILLIS : POLL_MILLIS);
    }
    return false;
  }

  /** Returns when a signal or {@code system:shutdown} has stopped Karaf. */
  public void awaitStop() throws InterruptedException {
    call("awaitShutdown");
    if (stopping) {
      stopped.await();
    }
    stopping = true;
  }

  /**
   * Pax Web can leave a route at 404 for good if it is asked for while its servlet is being added.
   * So the polling starts late, and if someone else's did that, the servlet is added anew.
   */
  private void restartApi() throws InterruptedException {
    try {
      Class<?> bundleType = loader.loadClass("org.osgi.framework.Bundle");
      Object context = bundleType.getMethod("getBundleContext").invoke(call("getFramework"));
      for (Object bundle :
          (Object[])
              loader
                  .loadClass("org.osgi.framework.BundleContext")
                  .getMethod("getBundles")
                  .invoke(context)) {
        if ("mixgrid-rest".equals(bundleType.getMethod("getSymbolicName").invoke(bundle))) {
          bundleType.getMethod("stop").invoke(bundle);
          // The whiteboard handles a stop later, and would take the new servlet away with the old.
          Thread.sleep(WHITEBOARD_MILLIS);
          bundleType.getMethod("start").invoke(bundle);
        }
      }
    } catch (ReflectiveOperationException e) {
      throw failure(e);
    }
  }

  private void stopOnSignal() {
    if (!stopping) {
      stopping = true;
      call("destroy");
      stopped.countDown();
      // Left alone, the JVM would report a clean stop as death by that signal.
      Runtime.getRuntime().halt(0);
    }
  }

  /** The status of /health, or 0 until both ports are open. */
  private static int health(Endpoints endpoints) {
    try {
      HttpURLConnection health =
          (HttpURLConnection)
              URI.create(endpoints.api() + "/health")
                  .toURL()
                  .openConnection(java.net.Proxy.NO_PROXY);
      health.setReadTimeout((int) START_LIMIT.toMillis());
      if (endpoints.tls() != null) {
        endpoints.tls().trust((HttpsURLConnection) health);
      }
      int status = health.getResponseCode();
      if (status == HttpURLConnection.HTTP_OK) {
        new Socket(endpoints.local(), endpoints.sshPort()).close();
      }
      return status;
    } catch (IOException notYet) {
      return 0;
    }
  }

  private void setKarafProperties() {
    Map.of(
            "karaf.home",
            home,
            "karaf.base",
            folder.root(),
            "karaf.etc",
            folder.etc(),
            "karaf.data",
            folder.runtime(),
            "karaf.log",
            folder.logFile().getParent(),
            "karaf.instances",
            folder.runtime().resolve("instances"),
            "karaf.history",
            folder.root().resolve("shell-history"),
            "org.sqlite.tmpdir",
            folder.runtime().resolve("tmp"),
            "java.io.tmpdir",
            folder.runtime().resolve("tmp"))
        .forEach((name, path) -> System.setProperty(name, path.toString()));
    System.setProperty("karaf.startLocalConsole", "false");
    System.setProperty("karaf.startRemoteShell", "true");
    System.setProperty("karaf.handle.sigterm", "false");
  }

  private static ClassLoader bootLoader(Path home) throws IOException {
    List<URL> jars = new ArrayList<>();
    for (String libraries : List.of("lib/boot", "lib/jdk9plus")) {
      try (DirectoryStream<Path> files =
          Files.newDirectoryStream(home.resolve(libraries), "*.jar")) {
        for (Path jar : files) {
          // That activator needs a patched JDK, only so that bundles can replace the JDK's XML
          // parsers.
          if (!jar.getFileName().toString().contains("specs.activator")) {
            jars.add(jar.toUri().toURL());
          }
        }
      }
    }
    return new URLClassLoader(
        "karaf", jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  private Object call(String method) {
    try {
      return karaf.getClass().getMethod(method).invoke(karaf);
    } catch (ReflectiveOperationException e) {
      throw failure(e);
    }
  }

  private UnavailableException failure(ReflectiveOperationException cause) {
    return new UnavailableException(
        "Karaf failed: "
            + requireNonNullElse(cause.getCause(), cause)
            + "; see "
            + folder.logFile(),
        cause);
  }
}
