package org.mixgrid.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A {@code mixgrid} process that runs until it is stopped. */
public final class RunningCommand implements AutoCloseable {
  private final Path output;
  private final Process process;

  RunningCommand(Installation installation, List<String> arguments, String... more) {
    try {
      output = Files.createTempFile("mixgrid-output", ".txt");
      output.toFile().deleteOnExit();
      process =
          installation
              .command(Stream.concat(arguments.stream(), Stream.of(more)).toList())
              .redirectErrorStream(true)
              .redirectOutput(output.toFile())
              .start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
  }

  /** Returns when the devices listen. */
  public static RunningCommand roadms(
      Installation installation, Path data, int firstPort, String... networkAndOptions) {
    RunningCommand roadms =
        new RunningCommand(
            installation,
            List.of("roadms", "--data", data.toString(), "--first-port", "" + firstPort),
            networkAndOptions);
    roadms.awaitOutput(" ready on ");
    return roadms;
  }

  /**
   * The first of some adjacent ports, below the range that outgoing connections take theirs from.
   */
  public static int freePorts(int count) {
    while (true) {
      int first = ThreadLocalRandom.current().nextInt(20_000, 32_000);
      if (IntStream.range(first, first + count).allMatch(RunningCommand::isFree)) {
        return first;
      }
    }
  }

  private static boolean isFree(int port) {
    try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
      return true;
    } catch (IOException taken) {
      return false;
    }
  }

  void awaitOutput(String text) {
    try {
      Await.until(
          "it prints \"" + text + "\"", () -> !process.isAlive() || output().contains(text));
    } catch (IllegalStateException e) {
      close();
      throw new IllegalStateException(e.getMessage() + "\n" + output(), e);
    }
    if (!process.isAlive()) {
      throw new IllegalStateException("it ended: " + output());
    }
  }

  /** Sends it a line of input. */
  public void type(String line) {
    try {
      process.getOutputStream().write((line + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Its standard output and error so far. */
  String output() {
    return read(output);
  }

  long pid() {
    return process.pid();
  }

  /** Sends SIGTERM, and returns the exit status. */
  int stop() {
    process.destroy();
    Await.until("it stops", () -> !process.isAlive());
    return process.exitValue();
  }

  /** Sends SIGKILL. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  public static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
