package org.mixgrid.harness;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A {@code mixgrid serve} process on free loopback ports. */
public final class RunningController implements AutoCloseable {
  private final Installation installation;
  private final Path data;
  private final int port = RunningCommand.freePorts(2);
  private final RunningCommand command;

  /** Returns at once; see {@link #awaitReady}. */
  public RunningController(Installation installation, Path data, String... options) {
    this.installation = installation;
    this.data = data;
    command =
        new RunningCommand(
            installation,
            List.of(
                "serve",
                "--data",
                data.toString(),
                "--port",
                "" + port,
                "--ssh-port",
                "" + (port + 1)),
            options);
  }

  public RunningController awaitReady() {
    return awaitOutput(" is ready at ");
  }

  public RunningController awaitOutput(String text) {
    try {
      command.awaitOutput(text);
    } catch (IllegalStateException e) {
      throw new IllegalStateException(
          e.getMessage() + (Files.exists(data.resolve("log/karaf.log")) ? endOfLog() : ""), e);
    }
    return this;
  }

  private String endOfLog() {
    String log = log();
    return log.substring(Math.max(0, log.length() - 20_000));
  }

  public String output() {
    return command.output();
  }

  public String log() {
    return RunningCommand.read(data.resolve("log/karaf.log"));
  }

  public int port() {
    return port;
  }

  public long pid() {
    return command.pid();
  }

  public RestClient anonymous() {
    return new RestClient("http://127.0.0.1:" + port + "/mixgrid/v1");
  }

  public String password() {
    String given = installation.environment().get("MIXGRID_ADMIN_PASSWORD");
    return given != null ? given : RunningCommand.read(data.resolve("admin-password")).strip();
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
    return command.stop();
  }

  /** Sends SIGKILL. */
  @Override
  public void close() {
    command.close();
  }
}
