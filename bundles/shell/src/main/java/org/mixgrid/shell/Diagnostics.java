package org.mixgrid.shell;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Writer;
import org.apache.karaf.shell.api.console.Session;

/**
 * Where errors, notices and progress go. Karaf never flushes the error stream of a command run over
 * SSH, so they go to the console; for {@code mixgrid shell}, between two marks that send them on to
 * its standard error.
 */
public final class Diagnostics extends Writer {
  private static final String START = "\u0002";
  private static final String END = "\u0003";

  private final PrintStream console;
  private final boolean marked;

  private Diagnostics(Session session) {
    console = session.getConsole();
    marked = session.get(RunForStatusCommand.COMMAND) != null;
  }

  public static PrintWriter of(Session session) {
    return new PrintWriter(new Diagnostics(session), true);
  }

  @Override
  public void write(char[] buffer, int offset, int length) {
    String text = new String(buffer, offset, length);
    console.print(marked ? START + text + END : text);
  }

  @Override
  public void flush() {
    console.flush();
  }

  @Override
  public void close() {
    flush();
  }
}
