package org.mixgrid.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.mixgrid.cli.container.ShellClient;
import org.mixgrid.cli.context.Console;
import org.mixgrid.cli.flags.DataFlag;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code mixgrid shell}. */
@Command(
    name = "shell",
    sortOptions = false,
    description =
        "Opens a controller's Karaf shell, or runs one command and exits with its status.")
final class ShellCommand implements Callable<Integer> {
  @Mixin DataFlag data;

  @Parameters(
      paramLabel = "COMMAND",
      description =
          "A command and its arguments, or one quoted command line. With none, commands come from standard input.")
  List<String> words = new ArrayList<>();

  private final Console console;

  ShellCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    try (ShellClient client = new ShellClient(data.folder())) {
      if (words.isEmpty() && Boolean.getBoolean("mixgrid.interactive")) {
        return client.interact();
      }
      List<String> command =
          words.isEmpty() ? List.of(new String(System.in.readAllBytes(), UTF_8)) : words;
      return client.run(command, console.showsProgress());
    }
  }
}
