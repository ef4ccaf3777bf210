package org.mixgrid.formats;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.HexFormat;

/**
 * An input with its encoding: what its byte-order mark says, else UTF-8 if it is valid, else
 * Windows-1252.
 */
public record Text(Input input, Charset charset, int markBytes) {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  public static Text of(Input input) {
    try {
      byte[] head;
      try (InputStream in = input.open()) {
        head = in.readNBytes(4);
      }
      String hex = HexFormat.of().formatHex(head);
      if (hex.equals("fffe0000") || hex.equals("0000feff")) {
        return new Text(input, Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE"), 4);
      }
      if (hex.startsWith("efbbbf")) {
        return new Text(input, UTF_8, 3);
      }
      if (hex.startsWith("fffe") || hex.startsWith("feff")) {
        return new Text(input, hex.startsWith("ff") ? UTF_16LE : UTF_16BE, 2);
      }
      // Without a mark, UTF-16 shows in the zero half of its first character.
      if (head.length >= 2 && (head[0] == 0) != (head[1] == 0)) {
        return new Text(input, head[0] == 0 ? UTF_16BE : UTF_16LE, 0);
      }
      return new Text(input, isUtf8(input) ? UTF_8 : WINDOWS_1252, 0);
    } catch (IOException e) {
      throw input.unreadable(e);
    }
  }

  private static boolean isUtf8(Input input) throws IOException {
    try (Reader reader = new InputStreamReader(input.open(), UTF_8.newDecoder())) {
      reader.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /** Tells the user when the encoding is a guess. */
  public Text noting(Notices notices) {
    if (charset.equals(WINDOWS_1252)) {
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
}
