package org.mixgrid.access.password;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites entries of users.properties, and leaves its other lines as the user wrote them. */
final class UsersFile {
  /** A comment, or an entry with the lines that a backslash joins to it. */
  private static final Pattern LINE =
      Pattern.compile("[ \\t\\f]*[#!][^\\r\\n]*+|(?:\\\\(?:\\r\\n|.)|[^\\r\\n])++", Pattern.DOTALL);

  private final Path file;
  private final PasswordHashes hashes;

  UsersFile(Path file, PasswordHashes hashes) {
    this.file = file;
    this.hashes = hashes;
  }

  /** Hashes each weak password, and spells each name so that Karaf reads it rightly. */
  void upgrade() throws IOException {
    rewrite(
        user ->
            new UserEntry(
                Accents.repaired(user.name()),
                PasswordHashes.isWeak(user.password())
                    ? hashes.strengthen(user.password())
                    : user.password(),
                user.roles()));
  }

  void setPassword(String name, String password) throws IOException {
    rewrite(
        user ->
            user.name().equals(name)
                ? new UserEntry(name, hashes.hash(password), user.roles())
                : user);
  }

  private synchronized void rewrite(UnaryOperator<UserEntry> change) throws IOException {
    String before;
    String after;
    do {
      before = read();
      after =
          LINE.matcher(before)
              .replaceAll(line -> Matcher.quoteReplacement(changed(line.group(), change)));
    } while (!after.equals(before) && !replace(before, after));
  }

  private static String changed(String line, UnaryOperator<UserEntry> change) {
    return UserEntry.parse(line)
        .map(
            user -> {
              UserEntry next = change.apply(user);
              return next.equals(user) ? line : next.line();
            })
        .orElse(line);
  }

  /** Returns false if someone has edited the file meanwhile, which hashing leaves time for. */
  private boolean replace(String expected, String text) throws IOException {
    Path target = file.toRealPath();
    // A temporary file is readable by its owner only.
    Path temporary = Files.createTempFile(target.getParent(), ".users", null);
    try {
      Files.writeString(
          temporary, text, ISO_8859_1, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
      if (!read().equals(expected)) {
        return false;
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      return true;
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** Latin-1 carries any bytes through unchanged. */
  private String read() throws IOException {
    return Files.readString(file, ISO_8859_1);
  }
}
