package org.mixgrid.access.ssh;

import java.util.Iterator;
import java.util.Objects;
import java.util.stream.Stream;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;

/** Reads a viewer's lines from a terminal, with editing, completion and a history of its own. */
final class ViewerPrompt {
  private final LineReader reader;

  ViewerPrompt(Terminal terminal, ViewerShell shell) {
    reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .completer(
                (same, line, candidates) ->
                    shell.complete(line).forEach(word -> candidates.add(new Candidate(word))))
            .build();
    // It would start an editor on the controller's machine.
    reader.getWidgets().put(LineReader.EDIT_AND_EXECUTE_COMMAND, () -> false);
  }

  Iterator<String> lines() {
    return Stream.generate(this::next).takeWhile(Objects::nonNull).iterator();
  }

  private @Nullable String next() {
    try {
      return reader.readLine("mixgrid> ");
    } catch (UserInterruptException e) {
      return "";
    } catch (EndOfFileException e) {
      return null;
    }
  }
}
