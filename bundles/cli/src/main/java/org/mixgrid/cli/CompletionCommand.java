package org.mixgrid.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.mixgrid.cli.context.Console;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code mixgrid completion}. */
@Command(
    name = "completion",
    description = "Prints tab completion for bash; load it with: source <(mixgrid completion)")
final class CompletionCommand implements Callable<Integer> {
  @Spec CommandSpec command;

  private final Console console;

  CompletionCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    console.print(AutoComplete.bash(command.root().name(), command.root().commandLine()));
    return 0;
  }
}
