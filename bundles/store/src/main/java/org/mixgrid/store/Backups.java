package org.mixgrid.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.InvalidInputException;

/** Copies a store, from either database to either. A backup is an SQLite store. */
public final class Backups {
  private Backups() {}

  /** Reads one consistent state, also while a controller writes. Returns the number of intents. */
  public static int backUp(Database source, Path file) throws IOException {
    if (Files.exists(file)) {
      throw new InvalidInputException(file + " exists already; name a new file");
    }
    Rows rows = snapshot(source);
    // Under another name until it is whole.
    Path partial = Files.createTempFile(file.toAbsolutePath().getParent(), ".backup", null);
    try {
      fill(Database.sqlite(partial), rows, true);
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
    return rows.intents().size();
  }

  /** All or nothing. Returns the number of intents. */
  public static int restore(Path file, Database target, boolean replace) {
    Rows rows = snapshot(Database.sqlite(file));
    fill(target, rows, replace);
    return rows.intents().size();
  }

  private static Rows snapshot(Database source) {
    try (Connection connection = source.connect()) {
      if (source.isShared()) {
        connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
      }
      if (Schema.version(connection, source) == 0) {
        throw new InvalidInputException(source + " holds no Mixgrid store");
      }
      Rows rows = new Rows();
      Schema.read(connection, Schema.DOCUMENTS)
          .forEach((name, document) -> rows.documents().put(name, Optional.of(document)));
      Schema.read(connection, Schema.INTENTS)
          .forEach((name, document) -> rows.intents().put(name, Optional.of(document)));
      return rows;
    } catch (SQLException e) {
      throw source.failure(e);
    }
  }

  private static void fill(Database target, Rows rows, boolean replace) {
    try (Connection connection = target.connect()) {
      if (target.isShared() && !target.tryLock(connection)) {
        throw new ConflictException(
            "a controller is using " + target + "; stop it and any standby first");
      }
      Schema.takeOver(connection, target);
      if (!replace && !Schema.read(connection, Schema.DOCUMENTS).isEmpty()) {
        throw new InvalidInputException(target + " holds a store already; --replace overwrites it");
      }
      try (Statement statement = connection.createStatement()) {
        statement.execute("DELETE FROM " + Schema.DOCUMENTS);
        statement.execute("DELETE FROM " + Schema.INTENTS);
      }
      rows.write(connection);
      connection.commit();
    } catch (SQLException e) {
      throw target.failure(e);
    }
  }
}
