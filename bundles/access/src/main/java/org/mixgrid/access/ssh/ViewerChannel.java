package org.mixgrid.access.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOError;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.apache.karaf.shell.api.console.SessionFactory;
import org.apache.karaf.shell.ssh.SshTerminal;
import org.apache.sshd.server.Environment;
import org.apache.sshd.server.ExitCallback;
import org.apache.sshd.server.channel.ChannelSession;
import org.apache.sshd.server.command.Command;
import org.jspecify.annotations.Nullable;

/** Connects an SSH channel to the {@link ViewerShell}. */
final class ViewerChannel implements Command {
  private final SessionFactory sessions;
  private final @Nullable String script;
  private InputStream in = InputStream.nullInputStream();
  private OutputStream out = OutputStream.nullOutputStream();
  private OutputStream err = OutputStream.nullOutputStream();
  private ExitCallback exit = (status, message, immediately) -> {};
  private @Nullable Thread thread;

  /** With no script, the lines come from the channel. */
  ViewerChannel(SessionFactory sessions, @Nullable String script) {
    this.sessions = sessions;
    this.script = script;
  }

  @Override
  public void setInputStream(InputStream in) {
    this.in = in;
  }

  @Override
  public void setOutputStream(OutputStream out) {
    this.out = out;
  }

  @Override
  public void setErrorStream(OutputStream err) {
    this.err = err;
  }

  @Override
  public void setExitCallback(ExitCallback exit) {
    this.exit = exit;
  }

  @Override
  public void start(ChannelSession channel, Environment environment) {
    SshUser user = SshUser.of(channel.getSession());
    thread = new Thread(() -> run(user, environment), "mixgrid-viewer");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void destroy(ChannelSession channel) {
    if (thread != null) {
      thread.interrupt();
    }
  }

  private void run(SshUser user, Environment environment) {
    int status = 1;
    try {
      if (script != null) {
        status = run(user, script.lines().iterator());
      } else if (environment.getEnv().containsKey(Environment.ENV_COLUMNS)) {
        interact(user, environment);
        status = 0;
      } else {
        status = run(user, new BufferedReader(new InputStreamReader(in, UTF_8)).lines().iterator());
      }
    } catch (IOException | UncheckedIOException | IOError gone) {
      // The client has hung up.
    } finally {
      exit.onExit(status);
    }
  }

  private int run(SshUser user, Iterator<String> lines) {
    return new ViewerShell(sessions, user, printer(out), printer(err)).run(lines);
  }

  private void interact(SshUser user, Environment environment) throws IOException {
    try (SshTerminal terminal = new SshTerminal(environment, in, out, UTF_8.name())) {
      PrintStream screen = printer(terminal.output());
      screen.println(ViewerShell.HELP);
      ViewerShell shell = new ViewerShell(sessions, user, screen, screen);
      shell.run(new ViewerPrompt(terminal, shell).lines());
    }
  }

  /** A Karaf session closes its streams, and the next line still needs them. */
  private static PrintStream printer(OutputStream stream) {
    return new PrintStream(stream, true, UTF_8) {
      @Override
      public void close() {
        flush();
      }
    };
  }
}
