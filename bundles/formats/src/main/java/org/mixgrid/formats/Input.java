package org.mixgrid.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.mixgrid.api.InvalidInputException;

/** A file or a request body, which can be read more than once, under the name that errors use. */
public final class Input {
  /** The limit for everything but traces, which are streamed. */
  public static final int MAX_BYTES = 32 << 20;

  private interface Opener {
    InputStream open() throws IOException;
  }

  private final String name;
  private final long size;
  private final Opener opener;

  private Input(String name, long size, Opener opener) {
    this.name = name;
    this.size = size;
    this.opener = opener;
  }

  public static Input of(String name, byte[] bytes) {
    return new Input(name, bytes.length, () -> new ByteArrayInputStream(bytes));
  }

  public static Input of(String name, String text) {
    return of(name, text.getBytes(UTF_8));
  }

  /** A file of at most {@link #MAX_BYTES}, read once and kept in memory. */
  public static Input file(Path path) {
    return file(path, path.toString());
  }

  /** As {@link #file(Path)}, under the name that the user typed. */
  public static Input file(Path path, String name) {
    try (InputStream in = Files.newInputStream(path)) {
      return read(name, in);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /**
   * A JSON resource beside a class if it has one of the names, or else a file relative to a folder.
   */
  public static Input builtInOrFile(
      String name, Path folder, String kind, List<String> builtIn, Class<?> beside) {
    if (builtIn.contains(name)) {
      try (InputStream in = requireNonNull(beside.getResourceAsStream(name + ".json"))) {
        return read(name, in);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    if (!Files.exists(folder.resolve(name))) {
      throw new InvalidInputException(
          "%s: no such file, and not a built-in %s (%s)"
              .formatted(name, kind, String.join(", ", builtIn)));
    }
    return file(folder.resolve(name), name);
  }

  /** A stream of at most {@link #MAX_BYTES}. */
  public static Input read(String name, InputStream in) throws IOException {
    return of(name, withinLimit(name, in));
  }

  private static byte[] withinLimit(String name, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new InvalidInputException(
          name + ": larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
    }
    return bytes;
  }

  /** A file of any size. A pipe can be read only once, so it is copied to a temporary file. */
  public static Input largeFile(Path path) {
    try {
      Path regular = Files.isRegularFile(path) ? path : spool(path);
      return new Input(path.toString(), Files.size(regular), () -> Files.newInputStream(regular));
    } catch (IOException e) {
      throw unreadable(path.toString(), e);
    }
  }

  private static Path spool(Path pipe) throws IOException {
    try (InputStream in = Files.newInputStream(pipe)) {
      Path copy = Files.createTempFile("mixgrid", ".csv");
      copy.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      return copy;
    }
  }

  public String name() {
    return name;
  }

  public long size() {
    return size;
  }

  public InputStream open() throws IOException {
    return opener.open();
  }

  /** Its first four bytes, in hexadecimal. */
  public String magic() {
    try (InputStream in = open()) {
      return HexFormat.of().formatHex(in.readNBytes(4));
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  public InvalidInputException error(String cause) {
    return new InvalidInputException(name + ": " + cause);
  }

  public InvalidInputException unreadable(IOException cause) {
    return unreadable(name, cause);
  }

  private static InvalidInputException unreadable(String name, IOException cause) {
    return new InvalidInputException(name + ": " + Words.reason(cause), cause);
  }

  public byte[] bytes() {
    try (InputStream in = open()) {
      return withinLimit(name, in);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }
}
