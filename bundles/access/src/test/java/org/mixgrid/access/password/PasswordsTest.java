package org.mixgrid.access.password;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PasswordsTest {
  /** SHA-256 of "secret", as Karaf's basic encryption stored it. */
  private static final String OLD =
      "{CRYPT}2BB80D537B1DA3E38BD30361AA855686BDE0EACD7162FEF6A25FE97BF527A25B{CRYPT}";

  @TempDir Path folder;

  private List<String> upgraded(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("users.properties"), text);
    new UsersFile(file, new PasswordHashes()).upgrade();
    return Files.readAllLines(file);
  }

  private static boolean logsIn(String line, String password) {
    return new PasswordHashes().matches(password, UserEntry.parse(line).orElseThrow().password());
  }

  @Test
  void equalPasswordsHaveDifferentHashesAndEveryByteCounts() {
    String password = "x".repeat(100);
    String hash = new PasswordHashes().hash(password);
    assertThat(hash).contains("$2y$10$").isNotEqualTo(new PasswordHashes().hash(password));
    PasswordHashes hashes = new PasswordHashes();
    assertThat(hashes.matches(password, hash)).isTrue();
    assertThat(hashes.matches(password + "y", hash)).isFalse();
    assertThat(hashes.matches(hash, hash)).isFalse();
  }

  @Test
  void anOldEntryLogsInBeforeAndAfterItsUpgrade() throws IOException {
    String old = "vera = " + OLD + ",viewer";
    assertThat(logsIn(old, "secret")).isTrue();
    String line = upgraded(old).get(0);
    assertThat(line).startsWith("vera = {BCRYPT-SHA256}").endsWith(",viewer");
    assertThat(logsIn(line, "secret")).isTrue();
    assertThat(logsIn(line, OLD.substring(7, 71).toLowerCase(Locale.ROOT))).isFalse();
  }

  @Test
  void accentsSurviveAndOtherLinesStayAsWritten() throws IOException {
    List<String> kept =
        List.of("# a note, naïve", "_g_\\:ops = group,admin", "bot = ${env:BOT},viewer");
    List<String> lines = upgraded(String.join("\n", kept) + "\nzoë=łódź,viewer\n");
    assertThat(lines.subList(0, 3)).isEqualTo(kept);
    assertThat(UserEntry.parse(lines.get(3)).orElseThrow().name()).isEqualTo("zoë");
    assertThat(logsIn(lines.get(3), "łódź")).isTrue();
    assertThat(logsIn(lines.get(3), Normalizer.normalize("łódź", Normalizer.Form.NFD))).isTrue();
    assertThat(upgraded(String.join("\n", lines))).isEqualTo(lines);
  }

  @Test
  void anEmptyOrDamagedEntryLocksItsUserOut() {
    for (String stored : List.of("", "{CRYPT}abc{CRYPT}", "{BCRYPT-SHA256}$2y$")) {
      assertThat(new PasswordHashes().matches(stored, stored)).as(stored).isFalse();
    }
  }
}
