package org.mixgrid.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** An unpacked distribution, with the folder and the environment in which its command runs. */
public record Installation(Path home, Path folder, Map<String, String> environment) {
  private static final Duration TIME_LIMIT = Duration.ofMinutes(20);

  public Installation(Path home) {
    this(home.toAbsolutePath(), Path.of("").toAbsolutePath(), Map.of());
  }

  public Installation in(Path otherFolder) {
    return new Installation(home, otherFolder, environment);
  }

  public Installation with(String variable, String value) {
    Map<String, String> more = new HashMap<>(environment);
    more.put(variable, value);
    return new Installation(home, folder, more);
  }

  /** Runs {@code mixgrid} to its end. */
  public Outcome run(String... arguments) {
    return finish(command(List.of(arguments)));
  }

  public ProcessBuilder command(List<String> arguments) {
    return process(
        Stream.concat(Stream.of(home.resolve("bin/mixgrid").toString()), arguments.stream())
            .toList());
  }

  /** Any program, in this installation's folder and environment. */
  public ProcessBuilder process(List<String> words) {
    ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("MIXGRID_"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().putAll(environment);
    return builder;
  }

  public static Outcome finish(ProcessBuilder command) {
    try {
      Process process = command.start();
      process.getOutputStream().close();
      CompletableFuture<String> out = drain(process.getInputStream());
      CompletableFuture<String> err = drain(process.getErrorStream());
      if (!process.waitFor(TIME_LIMIT.toSeconds(), TimeUnit.SECONDS)) {
        process.destroyForcibly();
        throw new IllegalStateException(command.command() + " did not end");
      }
      return new Outcome(process.exitValue(), out.join(), err.join());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  private static CompletableFuture<String> drain(InputStream stream) {
    return CompletableFuture.supplyAsync(
        () -> {
          try (stream) {
            return new String(stream.readAllBytes(), UTF_8);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        task -> new Thread(task).start());
  }
}
