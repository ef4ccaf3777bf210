package org.mixgrid.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mixgrid.store.Stores.add;
import static org.mixgrid.store.Stores.put;
import static org.mixgrid.store.Stores.savedKeys;
import static org.mixgrid.store.Stores.start;
import static org.mixgrid.store.Stores.write;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mixgrid.intent.store.Store;

/** Another process holds the write lock of the SQLite file for a moment. */
class SqliteLockTest {
  @TempDir Path folder;

  private static void whileLocked(Database database, Runnable work) throws SQLException {
    try (Connection other = database.connect();
        Statement statement = other.createStatement()) {
      statement.execute("CREATE TABLE of_another_program (n INTEGER)");
      CompletableFuture<Void> working = CompletableFuture.runAsync(work);
      // Long enough for the work to meet the lock. On a slow machine it merely does not.
      working.copy().completeOnTimeout(null, 300, TimeUnit.MILLISECONDS).join();
      assertThat(working).isNotDone();
      other.commit();
      working.join();
    }
  }

  private Database database() {
    return Database.sqlite(folder.resolve("store"));
  }

  @Test
  void aChangeWaitsForIt() throws SQLException {
    try (SqlStore store = start(database())) {
      whileLocked(database(), () -> Store.await(add(store, "patient")));
    }
    assertThat(savedKeys(database())).containsExactly("patient");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStartWaitsForIt(boolean first) throws SQLException {
    if (!first) {
      start(database()).close();
    }
    whileLocked(database(), () -> start(database()).close());
    assertThat(savedKeys(database())).isEmpty();
  }

  @Test
  void aRestoreWaitsForIt() throws SQLException {
    Path backup = folder.resolve("backup");
    try (SqlStore store = start(Database.sqlite(backup))) {
      write(store, put("restored"));
    }
    start(database()).close();
    whileLocked(database(), () -> Backups.restore(backup, database(), true));
    assertThat(savedKeys(database())).containsExactly("restored");
  }
}
