package org.mixgrid.formats;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/**
 * An input with its encoding: what its byte-order mark says, else UTF-8 if it is valid, else
 * Windows-1252.
 */
public record Text(Input input, Charset charset, int markBytes) {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final int REPLACEMENT = 0xFFFD;
  private static final int HEAD_BYTES = 1 << 16;

  public static Text of(Input input) {
    String magic = input.magic();
    if (magic.startsWith("1f8b") || Syntax.isWorkbook(input)) {
      throw input.error(
          magic.startsWith("d0")
              ? "an Excel file, where text was expected"
              : "a compressed file, where text was expected; unpack it");
    }
    if (magic.equals("fffe0000") || magic.equals("0000feff")) {
      return new Text(input, Charset.forName(magic.startsWith("00") ? "UTF-32BE" : "UTF-32LE"), 4);
    }
    if (magic.startsWith("efbbbf")) {
      return new Text(input, UTF_8, 3);
    }
    if (magic.startsWith("fffe") || magic.startsWith("feff")) {
      return new Text(input, magic.startsWith("ff") ? UTF_16LE : UTF_16BE, 2);
    }
    // Without a mark, UTF-16 shows in the zero half of its first character.
    if (magic.length() >= 4 && magic.startsWith("00") != magic.startsWith("00", 2)) {
      return new Text(input, magic.startsWith("00") ? UTF_16BE : UTF_16LE, 0);
    }
    if (isUtf8(input)) {
      return new Text(input, UTF_8, 0);
    }
    refuseIfMixed(input);
    return new Text(input, WINDOWS_1252, 0);
  }

  /**
   * Windows-1252 text almost never holds a UTF-8 sequence, so a file with both has two encodings.
   */
  private static void refuseIfMixed(Input input) {
    long line = 1;
    long firstBadLine = 0;
    int sequences = 0;
    try (Reader reader = new BufferedReader(new InputStreamReader(input.open(), UTF_8))) {
      for (int c; (c = reader.read()) >= 0; ) {
        line += c == '\n' ? 1 : 0;
        firstBadLine = c == REPLACEMENT && firstBadLine == 0 ? line : firstBadLine;
        sequences += c > 127 && c != REPLACEMENT ? 1 : 0;
        if (firstBadLine != 0 && sequences > 0) {
          throw input.error(
              "line "
                  + firstBadLine
                  + " is not UTF-8, but other text in the file is; save it in one encoding");
        }
      }
    } catch (IOException e) {
      throw input.unreadable(e);
    }
  }

  private static boolean isUtf8(Input input) {
    try (Reader reader = new InputStreamReader(input.open(), UTF_8.newDecoder())) {
      reader.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    } catch (IOException e) {
      throw input.unreadable(e);
    }
  }

  /** Tells the user when the encoding is a guess. */
  public Text noting(Notices notices) {
    if (isGuessed()) {
      notices.notice(input.name() + ": not UTF-8, so read as Windows-1252");
    }
    return this;
  }

  /** Bytes that are wrong for the encoding fail the read, and are never replaced. */
  public Reader open() throws IOException {
    InputStream in = input.open();
    in.skipNBytes(markBytes);
    return new InputStreamReader(in, charset.newDecoder());
  }

  public boolean isGuessed() {
    return charset.equals(WINDOWS_1252);
  }

  /** Enough of the start to tell what kind of text it is. */
  public String head() {
    try (InputStream in = input.open()) {
      in.skipNBytes(markBytes);
      return new String(in.readNBytes(HEAD_BYTES), charset);
    } catch (IOException e) {
      throw input.unreadable(e);
    }
  }

  public String whole() {
    try (Reader reader = open()) {
      StringWriter text = new StringWriter((int) input.size());
      reader.transferTo(text);
      return text.toString();
    } catch (IOException e) {
      throw input.unreadable(e);
    }
  }
}
