package org.mixgrid.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.access.Token;
import org.mixgrid.api.access.TokenService;

class TokensTest {
  @TempDir Path folder;
  private Instant now = Instant.parse("2030-01-01T00:00:00Z");

  @Test
  void aTokenOutlivesARestartAsAHashUntilItExpiresOrIsRevoked() throws IOException {
    Database database = Database.sqlite(folder.resolve("store.db"));
    TokenService.Issued brief;
    TokenService.Issued lasting;
    try (SqlStore store = Stores.start(database)) {
      Tokens tokens = new Tokens(store.notes(), () -> now);
      brief = tokens.create("brief", Token.Role.VIEWER, now.plusSeconds(60), "test");
      lasting = tokens.create("lasting", Token.Role.ADMIN, null, "test");
      assertThatThrownBy(() -> tokens.create("brief", Token.Role.ADMIN, null, "test"))
          .isInstanceOf(ConflictException.class);
      assertThatThrownBy(() -> tokens.create("late", Token.Role.ADMIN, now, "test"))
          .hasMessageContaining("has passed");
      assertThatThrownBy(() -> tokens.create("a\nb", Token.Role.ADMIN, null, "test"))
          .isInstanceOf(InvalidInputException.class);
    }
    assertThat(Files.readString(folder.resolve("store.db"), ISO_8859_1))
        .contains("lasting")
        .doesNotContain(lasting.secret().substring(10));
    try (SqlStore store = Stores.open(database)) {
      Tokens tokens = new Tokens(store.notes(), () -> now);
      assertThat(tokens.verify(brief.secret())).contains(brief.token());
      assertThat(tokens.verify("")).isEmpty();
      now = now.plusSeconds(60);
      assertThat(tokens.verify(brief.secret())).isEmpty();
      tokens.revoke("lasting", "test");
      assertThat(tokens.verify(lasting.secret())).isEmpty();
    }
    try (SqlStore store = Stores.open(database)) {
      assertThat(new Tokens(store.notes(), () -> now).tokens()).containsExactly(brief.token());
    }
  }
}
