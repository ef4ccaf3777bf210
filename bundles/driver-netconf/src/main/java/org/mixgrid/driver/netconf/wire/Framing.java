package org.mixgrid.driver.netconf.wire;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.Arrays;

/** Cuts a byte stream into messages, in either of the two ways of RFC 6242. */
public final class Framing {
  /** Some 40,000 media channels. */
  public static final int MAX_MESSAGE_BYTES = 16 << 20;

  private static final byte[] END_OF_MESSAGE = "]]>]]>".getBytes(US_ASCII);
  private static final long END_OF_MESSAGE_BITS = new BigInteger(END_OF_MESSAGE).longValue();
  private static final long LAST_SIX_BYTES = (1L << 48) - 1;

  private final InputStream in;
  private final OutputStream out;
  private boolean chunked;

  public Framing(InputStream in, OutputStream out) {
    this.in = new BufferedInputStream(in);
    this.out = out;
  }

  /** After the hellos, if both sides speak base:1.1. */
  public void useChunks() {
    chunked = true;
  }

  public synchronized void send(byte[] message) throws IOException {
    ByteArrayOutputStream frame = new ByteArrayOutputStream(message.length + 20);
    if (chunked) {
      frame.writeBytes(("\n#" + message.length + "\n").getBytes(US_ASCII));
    }
    frame.writeBytes(message);
    frame.writeBytes(chunked ? "\n##\n".getBytes(US_ASCII) : END_OF_MESSAGE);
    out.write(frame.toByteArray());
    out.flush();
  }

  /** The next message. After a failure the stream is of no more use. */
  public byte[] receive() throws IOException {
    if (chunked) {
      skipToFirstChunk();
    }
    in.mark(1);
    if (in.read() < 0) {
      throw new EOFException("the session ended");
    }
    in.reset();
    return chunked ? receiveChunks() : receiveUpToMark();
  }

  /** Peers put white space after their hello and between messages. A chunk starts with its own. */
  private void skipToFirstChunk() throws IOException {
    while (true) {
      in.mark(2);
      int first = in.read();
      boolean spare = Character.isWhitespace(first) && (first != '\n' || in.read() != '#');
      in.reset();
      if (!spare) {
        return;
      }
      in.skipNBytes(1);
    }
  }

  private byte[] receiveUpToMark() throws IOException {
    ByteArrayOutputStream message = new ByteArrayOutputStream();
    for (long recent = 0; (recent & LAST_SIX_BYTES) != END_OF_MESSAGE_BITS; ) {
      int next = next();
      message.write(next);
      requireWithinLimit(message.size());
      recent = recent << Byte.SIZE | next;
    }
    return Arrays.copyOf(message.toByteArray(), message.size() - END_OF_MESSAGE.length);
  }

  private byte[] receiveChunks() throws IOException {
    ByteArrayOutputStream message = new ByteArrayOutputStream();
    while (true) {
      expect('\n');
      expect('#');
      int next = next();
      if (next == '#' && message.size() > 0) {
        expect('\n');
        return message.toByteArray();
      }
      long size = 0;
      for (; next != '\n' || size == 0; next = next()) {
        if (next < (size == 0 ? '1' : '0') || next > '9') {
          throw badChunk();
        }
        size = 10 * size + next - '0';
        requireWithinLimit(message.size() + size);
      }
      byte[] chunk = in.readNBytes((int) size);
      if (chunk.length < size) {
        throw truncated();
      }
      message.writeBytes(chunk);
    }
  }

  private int next() throws IOException {
    int next = in.read();
    if (next < 0) {
      throw truncated();
    }
    return next;
  }

  private void expect(char wanted) throws IOException {
    if (next() != wanted) {
      throw badChunk();
    }
  }

  private static void requireWithinLimit(long bytes) throws IOException {
    if (bytes > MAX_MESSAGE_BYTES) {
      throw new IOException(
          "a message is larger than the limit of " + (MAX_MESSAGE_BYTES >> 20) + " MiB");
    }
  }

  private static IOException truncated() {
    return new EOFException("a message broke off before its end");
  }

  private static IOException badChunk() {
    return new IOException("a message has a malformed chunk header");
  }
}
