package org.mixgrid.access.ssh;

import static java.util.Objects.requireNonNullElse;

import java.io.InputStream;
import java.io.PrintStream;
import java.security.PrivilegedActionException;
import java.security.PrivilegedExceptionAction;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.karaf.shell.api.console.Command;
import org.apache.karaf.shell.api.console.Completer;
import org.apache.karaf.shell.api.console.Session;
import org.apache.karaf.shell.api.console.SessionFactory;
import org.apache.karaf.shell.support.parsing.CommandLineImpl;
import org.jline.reader.ParsedLine;
import org.mixgrid.access.subject.Subjects;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Words;

/** Runs the commands that only read. Nothing that the user types is ever read as Karaf script. */
final class ViewerShell {
  static final String HELP =
      "A viewer may run "
          + String.join(", ", ViewerLine.READING)
          + ", one on a line. Each has --help.";

  private final SessionFactory sessions;
  private final SshUser user;
  private final PrintStream out;
  private final PrintStream err;

  ViewerShell(SessionFactory sessions, SshUser user, PrintStream out, PrintStream err) {
    this.sessions = sessions;
    this.user = user;
    this.out = out;
    this.err = err;
  }

  /** Runs lines until they end or one leaves the shell, and returns 1 if any failed. */
  int run(Iterator<String> lines) {
    int status = 0;
    while (lines.hasNext()) {
      try {
        ViewerLine line = ViewerLine.parse(lines.next()).orElse(null);
        if (line != null && line.leaves()) {
          break;
        }
        if (line != null) {
          run(line);
        }
      } catch (Exception e) {
        Throwable cause =
            e instanceof PrivilegedActionException wrapper ? wrapper.getException() : e;
        err.println(
            "mixgrid: "
                + Words.printable(requireNonNullElse(cause.getMessage(), cause.toString())));
        status = 1;
      }
      out.flush();
      err.flush();
    }
    return status;
  }

  private void run(ViewerLine line) throws PrivilegedActionException {
    if (line.name().equals("help")) {
      out.println(HELP);
      return;
    }
    if (!line.reads()) {
      throw new InvalidInputException(Words.quote(line.name()) + " is not allowed. " + HELP);
    }
    if (!user.isViewer()) {
      throw new InvalidInputException("this needs the role viewer or admin");
    }
    // As the user, so that Karaf's access lists apply too.
    Subjects.doAs(user.subject(), (PrivilegedExceptionAction<Object>) () -> execute(line));
  }

  private Object execute(ViewerLine line) throws Exception {
    try (Session session = open()) {
      // As variables, which Karaf neither splits nor expands.
      StringBuilder script = new StringBuilder(ViewerLine.SCOPE + ":" + line.name());
      for (int index = 0; index < line.arguments().size(); index++) {
        session.put("WORD_" + index, line.arguments().get(index));
        script.append(" $WORD_").append(index);
      }
      return session.execute(script);
    }
  }

  /** What may stand for the word under the cursor. */
  List<String> complete(ParsedLine typed) {
    if (typed.wordIndex() == 0) {
      String scope = typed.word().contains(":") ? ViewerLine.SCOPE + ":" : "";
      return ViewerLine.READING.stream().map(name -> scope + name).toList();
    }
    ViewerLine line = ViewerLine.of(typed.words());
    if (!line.reads() || !user.isViewer()) {
      return List.of();
    }
    List<String> candidates = new ArrayList<>();
    try (Session session = open()) {
      Command command = session.getRegistry().getCommand(ViewerLine.SCOPE, line.name());
      Completer completer = command == null ? null : command.getCompleter(false);
      if (completer != null) {
        String[] words = typed.words().toArray(String[]::new);
        words[0] = line.name();
        completer.complete(
            session,
            new CommandLineImpl(
                words, typed.wordIndex(), typed.wordCursor(), typed.cursor(), typed.line()),
            candidates);
      }
    }
    return candidates.stream().map(String::strip).toList();
  }

  private Session open() {
    return sessions.create(InputStream.nullInputStream(), out, err);
  }
}
