package org.mixgrid.formats.text;

import java.io.PrintWriter;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.mixgrid.formats.Numbers;

/** One line that is redrawn in place. Threads may share it. */
public final class ProgressBar implements AutoCloseable {
  private static final int WIDTH = 30;
  private static final long QUIET_NANOS = Duration.ofMillis(700).toNanos();
  private static final long REDRAW_NANOS = Duration.ofMillis(100).toNanos();

  private final @Nullable PrintWriter terminal;
  private final long startNanos = System.nanoTime();
  private long drawnNanos = startNanos;
  private int drawnLength;

  /** With no terminal it draws nothing. */
  public ProgressBar(@Nullable PrintWriter terminal) {
    this.terminal = terminal;
  }

  public synchronized void show(double share, String detail) {
    long now = System.nanoTime();
    if (terminal == null || now - startNanos < QUIET_NANOS || now - drawnNanos < REDRAW_NANOS) {
      return;
    }
    drawnNanos = now;
    int filled = (int) (WIDTH * Math.min(1, share));
    String left =
        share >= 0.02 && share < 1
            ? Math.round((now - startNanos) / 1e9 * (1 - share) / share) + " s left"
            : "";
    redraw(
        "[%s%s] %4s  %s  %s"
            .formatted(
                "#".repeat(filled),
                "-".repeat(WIDTH - filled),
                Numbers.percent(Math.min(1, share), 0),
                left,
                detail));
  }

  /** Wipes the line. */
  @Override
  public synchronized void close() {
    if (drawnLength > 0) {
      redraw("");
    }
  }

  private void redraw(String line) {
    if (terminal != null) {
      terminal.print(line + " ".repeat(Math.max(0, drawnLength - line.length())) + "\r");
      terminal.flush();
      drawnLength = line.length();
    }
  }
}
