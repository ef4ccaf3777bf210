package org.mixgrid.cli.container;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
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
import org.mixgrid.api.UnavailableException;

/**
 * Karaf inside this JVM, so that the controller is one process with one id. It gets a class loader
 * of its own, and sees none of the command line's libraries.
 */
public final class EmbeddedKaraf {
  private static final Duration START_LIMIT = Duration.ofMinutes(3);
  private static final int POLL_MILLIS = 50;
  private static final int WATCH_MILLIS = 250;
  private static final Duration STOP_LIMIT = Duration.ofSeconds(20);

  /** A bundle that has failed for good puts its reason here. */
  private static final String FAILURE_PROPERTY = "mixgrid.failure";

  private final Path home;
  private final DataFolder folder;
  private final Object karaf;
  private final ClassLoader loader;
  private final CountDownLatch stopped = new CountDownLatch(1);
  private final Thread running = background("awaitShutdown");
  private volatile boolean stopping;
  private volatile boolean started;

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
    Thread.setDefaultUncaughtExceptionHandler(EmbeddedKaraf::threadDied);
    call("launch");
    running.start();
    Runtime.getRuntime().addShutdownHook(new Thread(this::stopOnSignal, "mixgrid-stop"));
  }

  /** Whether REST and the shell answer; false if the controller was stopped first. */
  public boolean awaitReady(Endpoints endpoints, Runnable onStandby) throws InterruptedException {
    long deadline = System.nanoTime() + START_LIMIT.toNanos();
    boolean standsBy = false;
    while (!stopping) {
      stopIfFailed();
      if (standsBy && !running.isAlive()) {
        break;
      }
      if (!standsBy && !stopping && (!running.isAlive() || System.nanoTime() - deadline > 0)) {
        throw giveUp("the controller did not start; see " + folder.logFile());
      }
      Readiness readiness = Readiness.of(endpoints);
      started |= readiness == Readiness.READY || readiness == Readiness.STANDING_BY;
      if (readiness == Readiness.READY) {
        return true;
      }
      if (!standsBy && readiness == Readiness.STANDING_BY) {
        standsBy = true;
        onStandby.run();
      }
      Thread.sleep(standsBy ? WATCH_MILLIS : POLL_MILLIS);
    }
    return false;
  }

  /**
   * Returns when a signal or {@code system:shutdown} has stopped Karaf.
   *
   * @throws UnavailableException if the controller fails for good before that
   */
  public void awaitStop() throws InterruptedException {
    while (running.isAlive()) {
      stopIfFailed();
      running.join(WATCH_MILLIS);
    }
    if (stopping) {
      stopped.await();
    }
    stopping = true;
  }

  private void stopIfFailed() throws InterruptedException {
    String failure = System.getProperty(FAILURE_PROPERTY);
    if (failure != null && !stopping) {
      throw giveUp(failure);
    }
  }

  /** What has failed may not stop either, and the process must end all the same. */
  private UnavailableException giveUp(String reason) throws InterruptedException {
    stopping = true;
    Thread destroy = background("destroy");
    destroy.start();
    destroy.join(STOP_LIMIT.toMillis());
    return new UnavailableException(reason);
  }

  /** Nothing starts a thread again that ran out of memory, so its work would stay undone. */
  private static void threadDied(Thread thread, Throwable cause) {
    if (cause instanceof OutOfMemoryError) {
      System.setProperty(
          FAILURE_PROPERTY, "out of memory; give Java more, as in MIXGRID_JAVA_OPTS=-Xmx4g");
    } else {
      System.err.println("mixgrid: internal error in the thread " + thread.getName());
      cause.printStackTrace(System.err);
    }
  }

  private void stopOnSignal() {
    if (!stopping) {
      stopping = true;
      if (!started) {
        // The bundles that are cut off in mid-start print stack traces, which mean nothing.
        System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
      }
      call("destroy");
      stopped.countDown();
      // Left alone, the JVM would report a clean stop as death by that signal.
      Runtime.getRuntime().halt(0);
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
    System.setProperty("karaf.require.successful.features.boot", "true");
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

  private Thread background(String method) {
    Thread thread = new Thread(() -> call(method), "mixgrid-" + method);
    thread.setDaemon(true);
    return thread;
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
