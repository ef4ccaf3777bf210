package org.mixgrid.cli;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.mixgrid.api.policy.RoutingPolicy;
import org.mixgrid.cli.context.Console;
import picocli.CommandLine.Command;

/** {@code mixgrid api-jar}. */
@Command(
    name = "api-jar",
    description = "Prints the path of the jar against which plug-ins are compiled.")
final class ApiJarCommand implements Callable<Integer> {
  private final Console console;

  ApiJarCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, URISyntaxException {
    console.print(
        Path.of(RoutingPolicy.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            + "\n");
    return 0;
  }
}
