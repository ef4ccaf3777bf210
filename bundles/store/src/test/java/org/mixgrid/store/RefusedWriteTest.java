package org.mixgrid.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mixgrid.store.Stores.add;
import static org.mixgrid.store.Stores.addOnceItWorks;
import static org.mixgrid.store.Stores.put;
import static org.mixgrid.store.Stores.remove;
import static org.mixgrid.store.Stores.savedKeys;
import static org.mixgrid.store.Stores.start;
import static org.mixgrid.store.Stores.write;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.harness.PostgresFixture;
import org.mixgrid.intent.store.Store;

/** Writes that a database cannot hold, however often they are tried. */
class RefusedWriteTest {
  @RegisterExtension static final PostgresFixture POSTGRES = new PostgresFixture();

  @TempDir Path folder;

  private static Database emptyIn(String encoding) {
    return Databases.at(POSTGRES.server().url(POSTGRES.newDatabase(encoding)));
  }

  /** Only an earlier release could make one. It holds "cut off" and "protected ö". */
  private static Database latin1Store() throws Exception {
    return Databases.withFormat(1, emptyIn("LATIN1"));
  }

  @Test
  void aKeyOutsideTheEncodingIsInvalidAndTheStoreGoesOn() throws Exception {
    Database database = latin1Store();
    try (SqlStore store = start(database)) {
      assertThatThrownBy(() -> Store.await(add(store, "Łódź")))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContainingAll("cannot hold intent \"Łódź\"", "LATIN1")
          .hasMessageNotContaining("INSERT");
      assertThat(SqlStore.tryOpen(database)).as("the lock is kept").isEmpty();
      Store.await(add(store, "Malmö"));
    }
    assertThat(savedKeys(database)).containsExactly("cut off", "protected ö", "Malmö");
  }

  @Test
  void itFailsAloneAmongTheWritesOfItsCommit() throws Exception {
    Database database = latin1Store();
    List<String> expected = new ArrayList<>(List.of("cut off", "protected ö"));
    List<CompletableFuture<Void>> bad = new ArrayList<>();
    List<CompletableFuture<Void>> good = new ArrayList<>();
    try (SqlStore store = start(database);
        Connection other = database.connect();
        Statement statement = other.createStatement()) {
      // Holds the writer up, so that the writes gather.
      statement.execute("LOCK TABLE mixgrid_intents");
      for (int number = 0; number < 20; number++) {
        if (number % 7 == 3) {
          bad.add(store.write(List.of(put("half" + number), put("Ł" + number)), List.of()));
        } else {
          good.add(add(store, "k" + number));
          expected.add("k" + number);
        }
      }
      other.rollback();
      good.forEach(Store::await);
      assertThat(bad)
          .allSatisfy(
              write ->
                  assertThatThrownBy(() -> Store.await(write))
                      .isInstanceOf(InvalidInputException.class));
    }
    assertThat(savedKeys(database)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void ofFactsThatAreOwedOnlyTheImpossibleOnesAreGivenUp(boolean outage) throws Exception {
    Database database = latin1Store();
    try (SqlStore store = start(database)) {
      List<Store.Change> facts = List.of(put("before"), put("Łódź"), remove("cut off"));
      if (outage) {
        Site.sql(database, "ALTER TABLE mixgrid_intents RENAME TO hidden");
      }
      assertThatThrownBy(() -> Store.await(store.write(facts, facts)))
          .isInstanceOf(outage ? UnavailableException.class : InvalidInputException.class);
      if (outage) {
        Site.sql(database, "ALTER TABLE hidden RENAME TO mixgrid_intents");
      }
      addOnceItWorks(store, "later");
    }
    assertThat(savedKeys(database)).containsExactly("protected ö", "before", "later");
  }

  @Test
  void anUndoWithNoStoredFormIsNotOwedForEver() {
    Database database = Database.sqlite(folder.resolve("store"));
    try (SqlStore store = start(database)) {
      Store.Change formless =
          new Store.IntentChange(
              "formless", new Store.SavedIntent(null, null, null, null, List.of(), null));
      CompletableFuture<Void> refused =
          store.write(List.of(put("broken", "\ud83d")), List.of(formless));
      assertThatThrownBy(() -> Store.await(refused)).isInstanceOf(InvalidInputException.class);
      Store.await(add(store, "later"));
    }
    assertThat(savedKeys(database)).containsExactly("later");
  }

  /** Both drivers would write a question mark in its place. */
  @ParameterizedTest
  @ValueSource(strings = {"sqlite", "postgresql"})
  void halfOfASurrogatePairIsRefused(String kind) {
    Database database = Databases.create(kind, POSTGRES, folder);
    try (SqlStore store = start(database)) {
      assertThatThrownBy(() -> write(store, put("broken", "node \ud83d")))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContainingAll("intent \"broken\"", "U+D83D");
      write(store, put("whole 🙂'); --"));
    }
    assertThat(savedKeys(database)).containsExactly("whole 🙂'); --");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sqlite", "postgresql"})
  void soIsWhatBreaksARuleOfTheDatabase(String kind) throws SQLException {
    Database database = Databases.create(kind, POSTGRES, folder);
    try (SqlStore store = start(database)) {
      Site.sql(database, "CREATE UNIQUE INDEX local_rule ON mixgrid_intents (lower(name))");
      Store.await(add(store, "key"));
      assertThatThrownBy(() -> Store.await(add(store, "KEY")))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("local_rule");
      Store.await(add(store, "later"));
    }
    assertThat(savedKeys(database)).containsExactly("key", "later");
  }

  @ParameterizedTest
  @ValueSource(strings = {"LATIN1", "SQL_ASCII"})
  void noNewStoreIsMadeInAnotherEncoding(String encoding) {
    String name = POSTGRES.newDatabase(encoding);
    Database database = Databases.at(POSTGRES.server().url(name));
    assertThatThrownBy(() -> SqlStore.tryOpen(database))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(encoding, "ENCODING 'UTF8'");
    assertThat(POSTGRES.server().sql(name, "SELECT to_regclass('mixgrid_store')")).isEmpty();
  }

  @Test
  void aRestoreKeepsToTheSameRules() throws Exception {
    Path backup = folder.resolve("backup");
    try (SqlStore store = start(Database.sqlite(backup))) {
      write(store, put("Łódź"));
    }
    Database empty = emptyIn("LATIN1");
    assertThatThrownBy(() -> Backups.restore(backup, empty, false))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("ENCODING 'UTF8'");
    Database database = latin1Store();
    assertThatThrownBy(() -> Backups.restore(backup, database, true))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("cannot hold", "LATIN1");
    assertThat(savedKeys(database)).containsExactly("cut off", "protected ö");
  }
}
