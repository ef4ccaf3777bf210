package org.mixgrid.http.login;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Base64;
import java.util.Optional;

/** A user's name and password. */
record Credentials(String user, String password) {
  private static final String SCHEME = "Basic ";

  /** What an Authorization header holds, if it is HTTP Basic and well formed. */
  static Optional<Credentials> in(String header) {
    if (!header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
      return Optional.empty();
    }
    try {
      String[] parts =
          text(Base64.getDecoder().decode(header.substring(SCHEME.length()).strip())).split(":", 2);
      return parts.length < 2 ? Optional.empty() : Optional.of(new Credentials(parts[0], parts[1]));
    } catch (IllegalArgumentException notBase64) {
      return Optional.empty();
    }
  }

  /** The challenge asks for UTF-8, but some clients send Latin-1 all the same. */
  private static String text(byte[] bytes) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, ISO_8859_1);
    }
  }

  @Override
  public String toString() {
    return user;
  }
}
