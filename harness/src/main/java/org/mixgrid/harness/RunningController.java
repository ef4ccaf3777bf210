package org.mixgrid.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** A {@code mixgrid serve} process on free loopback ports. */
public final class RunningController implements AutoCloseable {
  private final Installation installation;
  private final Path data;
  private final Path output;
  private final int port = freePort();
  private final Process process;

  /** Returns at once; see {@link #awaitReady}. */
  public RunningController(Installation installation, Path data, String... options) {
    this.installation = installation;
    this.data = data;
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "serve",
                "--data",
                data.toString(),
                "--port",
                Integer.toString(port),
                "--ssh-port",
                Integer.toString(freePort())));
    arguments.addAll(List.of(options));
    try {
      output = Files.createTempFile("mixgrid-serve", ".txt");
      output.toFile().deleteOnExit();
      process =
          installation
              .command(arguments)
              .redirectErrorStream(true)
              .redirectOutput(output.toFile())
              .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
  }

  /**
   * Below the range from which outgoing connections get their ports, so that none takes it
   * meanwhile.
   */
  public static int freePort() {
    while (true) {
      try (ServerSocket socket =
          new ServerSocket(
              ThreadLocalRandom.current().nextInt(20_000, 32_000),
              1,
              InetAddress.getLoopbackAddress())) {
        return socket.getLocalPort();
      } catch (BindException taken) {
        // Another will do.
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  public RunningController awaitReady() {
    return awaitOutput(" is ready at ");
  }

  public RunningController awaitOutput(String text) {
    try {
      Await.until(
          "the controller prints \"" + text + "\"",
          () -> !process.isAlive() || output().contains(text));
    } catch (IllegalStateException e) {
      close();
      throw new IllegalStateException(e.getMessage() + "\n" + output() + log(), e);
    }
    if (!process.isAlive()) {
      throw new IllegalStateException("the controller ended: " + output());
    }
    return this;
  }

  /** Its standard output and error so far. */
  public String output() {
    return read(output);
  }

  public String log() {
    return read(data.resolve("log/karaf.log"));
  }

  public int port() {
    return port;
  }

  public long pid() {
    return process.pid();
  }

  public RestClient anonymous() {
    return new RestClient("http://127.0.0.1:" + port + "/mixgrid/v1");
  }

  public String password() {
    String given = installation.environment().get("MIXGRID_ADMIN_PASSWORD");
    return given != null ? given : read(data.resolve("admin-password")).strip();
  }

  public RestClient admin() {
    return anonymous().as("admin", password());
  }

  public Outcome shell(String... words) {
    return installation.run(
        Stream.concat(Stream.of("shell", "--data", data.toString()), Stream.of(words))
            .toArray(String[]::new));
  }

  /** Sends SIGTERM, and returns the exit status. */
  public int stop() {
    process.destroy();
    Await.until("the controller stops", () -> !process.isAlive());
    return process.exitValue();
  }

  /** Sends SIGKILL. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
