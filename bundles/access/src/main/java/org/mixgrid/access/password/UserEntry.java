package org.mixgrid.access.password;

import java.io.IOException;
import java.io.StringReader;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;

/**
 * One user of users.properties.
 *
 * @param roles what follows the password, from its comma on
 */
record UserEntry(String name, String password, String roles) {
  private static final String GROUP = "_g_:";

  /** Empty for a comment, a group, or a line that cannot be read. */
  static Optional<UserEntry> parse(String line) {
    Properties parsed = new Properties();
    try {
      parsed.load(new StringReader(line));
    } catch (IOException | IllegalArgumentException malformed) {
      return Optional.empty();
    }
    return parsed.stringPropertyNames().stream()
        .filter(name -> !name.startsWith(GROUP))
        .findFirst()
        .map(name -> of(name, parsed.getProperty(name)));
  }

  private static UserEntry of(String name, String value) {
    int comma = value.contains(",") ? value.indexOf(',') : value.length();
    return new UserEntry(name, value.substring(0, comma), value.substring(comma));
  }

  /** In ASCII, which reads the same in any encoding. */
  String line() {
    return escape(name, "\\ =:#!") + " = " + escape(password + roles, "\\");
  }

  private static String escape(String text, String special) {
    return text.chars()
        .mapToObj(
            each ->
                each < ' ' || each > '~'
                    ? "\\u%04x".formatted(each)
                    : (special.indexOf(each) >= 0 ? "\\" : "") + (char) each)
        .collect(Collectors.joining());
  }

  @Override
  public String toString() {
    return name;
  }
}
