package org.mixgrid.cli.container;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Sends a shell command's output on: what lies between STX and ETX to standard error, and the rest
 * to standard output, without its colours unless that is a terminal.
 */
final class OutputSplitter extends OutputStream {
  private static final int START_OF_ERROR = 2;
  private static final int END_OF_ERROR = 3;
  private static final int ESCAPE = 27;

  private final OutputStream out;
  private final OutputStream err;
  private final boolean keepsColours;
  private OutputStream target;
  private boolean inEscape;

  OutputSplitter(OutputStream out, OutputStream err, boolean keepsColours) {
    this.out = new BufferedOutputStream(out);
    this.err = new BufferedOutputStream(err);
    this.keepsColours = keepsColours;
    target = this.out;
  }

  @Override
  public void write(int b) throws IOException {
    if (b == START_OF_ERROR || b == END_OF_ERROR) {
      target.flush();
      target = b == START_OF_ERROR ? err : out;
    } else if (inEscape) {
      inEscape = !Character.isLetter(b & 0xFF);
    } else if (b == ESCAPE && !keepsColours) {
      inEscape = true;
    } else {
      target.write(b);
    }
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    for (int at = offset; at < offset + length; at++) {
      write(bytes[at]);
    }
    flush();
  }

  @Override
  public void flush() throws IOException {
    target.flush();
  }
}
