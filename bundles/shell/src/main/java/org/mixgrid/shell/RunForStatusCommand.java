package org.mixgrid.shell;

import static java.util.Objects.requireNonNullElse;

import java.util.Objects;
import java.util.Set;
import org.apache.karaf.shell.api.action.Action;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.support.CommandException;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.NotFoundException;
import org.mixgrid.formats.Words;

/**
 * The far end of {@code mixgrid shell COMMAND}. Karaf alone would print a failure to standard
 * output and always give status 1; scripts need it on standard error, and 2 for bad input.
 */
@Service
@Command(
    scope = "mixgrid-client",
    name = "run-for-status",
    description = "Runs $MIXGRID_COMMAND for 'mixgrid shell', and returns its exit status")
public final class RunForStatusCommand implements Action {
  static final String COMMAND = "MIXGRID_COMMAND";

  private static final Set<String> USAGE_ERRORS =
      Set.of("CommandNotFoundException", "SyntaxError", "EOFError");

  @Reference Session session;

  @Override
  public Object execute() {
    try {
      Object result = session.execute(Objects.toString(session.get(COMMAND), ""));
      if (result instanceof String text) {
        System.out.println(text);
      }
      return result instanceof Integer status ? status : 0;
    } catch (Exception e) {
      String message = requireNonNullElse(e.getMessage(), e.toString());
      Diagnostics.of(session).println("mixgrid: " + Words.printable(message));
      boolean badInput =
          e instanceof InvalidInputException
              || e instanceof NotFoundException
              || e instanceof CommandException
              || USAGE_ERRORS.contains(e.getClass().getSimpleName());
      return badInput ? 2 : 1;
    } finally {
      System.out.flush();
    }
  }
}
