package org.mixgrid.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mixgrid.store.Stores.put;
import static org.mixgrid.store.Stores.savedKeys;
import static org.mixgrid.store.Stores.start;
import static org.mixgrid.store.Stores.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.harness.PostgresFixture;
import org.mixgrid.intent.IntentScope;

class BackupsTest {
  @RegisterExtension static final PostgresFixture POSTGRES = new PostgresFixture();

  @TempDir Path folder;

  private Database database(String kind) {
    return Databases.create(kind, POSTGRES, folder);
  }

  private Path backup() {
    return folder.resolve("backup");
  }

  @ParameterizedTest
  @CsvSource({"sqlite,sqlite", "sqlite,postgresql", "postgresql,sqlite"})
  void aRunningControllersStoreMovesWithoutItsEmulations(String from, String to)
      throws IOException {
    Database target = database(to);
    try (Site site = new Site(database(from));
        IntentScope scope = site.controller.openScope("emulation", null, new SplittableRandom(1))) {
      Intent kept = site.add("kept");
      scope.submit("2", "3", 100);
      assertThat(Backups.backUp(site.database, backup(), Map.of())).isEqualTo(1);
      Backups.restore(backup(), target, false);
      try (Site restored = new Site(target)) {
        assertThat(restored.intents()).containsExactly(kept);
      }
    }
    assertThatThrownBy(() -> Backups.restore(backup(), Database.sqlite(backup()), false))
        .hasMessageContaining("--replace");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sqlite", "postgresql"})
  void theOrderOfWritingIsKept(String kind) throws IOException {
    Database source = database(kind);
    try (SqlStore store = start(source)) {
      write(store, put("b"), put("c"), put("a"), put("b"));
    }
    Backups.backUp(source, backup(), Map.of());
    Database target = database(kind);
    Backups.restore(backup(), target, false);
    try (SqlStore store = start(target)) {
      write(store, put("0"));
    }
    assertThat(savedKeys(target)).containsExactly("c", "a", "b", "0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sqlite", "postgresql"})
  void aBackupOfFormat1IsRestoredAndLeftAsItIs(String kind) throws Exception {
    Databases.withFormat(1, Database.sqlite(backup()));
    byte[] before = Files.readAllBytes(backup());
    Database target = database(kind);
    assertThat(Backups.restore(backup(), target, false)).isEqualTo(2);
    assertThat(savedKeys(target)).containsExactly("cut off", "protected ö");
    assertThat(backup()).hasBinaryContent(before);
  }
}
