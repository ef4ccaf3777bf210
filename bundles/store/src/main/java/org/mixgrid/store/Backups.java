package org.mixgrid.store;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.InvalidInputException;

/** Copies a store, from either database to either. A backup is an SQLite store. */
public final class Backups {
  private Backups() {}

  /**
   * Reads one consistent state, also while a controller writes. Returns the number of intents.
   *
   * @param files to keep beside the store, by their names
   */
  public static int backUp(Database source, Path file, Map<String, byte[]> files)
      throws IOException {
    if (Files.exists(file)) {
      throw new InvalidInputException(file + " exists already; name a new file");
    }
    List<Row> rows = snapshot(source);
    // Under another name until it is whole, and for its owner alone.
    Path partial = Files.createTempFile(file.toAbsolutePath().getParent(), ".backup", null);
    try {
      fill(Database.sqlite(partial), rows, true);
      if (!files.isEmpty()) {
        addFiles(Database.sqlite(partial), files);
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
    return countIntents(rows);
  }

  private static void addFiles(Database backup, Map<String, byte[]> files) {
    try (Connection connection = backup.connect();
        Statement create = connection.createStatement()) {
      create.execute("CREATE TABLE backup_files (name TEXT PRIMARY KEY, content BLOB NOT NULL)");
      try (PreparedStatement insert =
          connection.prepareStatement("INSERT INTO backup_files VALUES (?, ?)")) {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
          insert.setString(1, file.getKey());
          insert.setBytes(2, file.getValue());
          insert.executeUpdate();
        }
      }
      connection.commit();
    } catch (SQLException e) {
      throw backup.failure(e);
    }
  }

  /** Those that a backup keeps beside the store, if any. */
  public static Map<String, byte[]> files(Path file) {
    Database backup = Database.sqlite(file);
    Map<String, byte[]> files = new TreeMap<>();
    try (Connection connection = backup.connect();
        ResultSet tables = connection.getMetaData().getTables(null, null, "backup_files", null)) {
      if (tables.next()) {
        try (Statement select = connection.createStatement();
            ResultSet rows = select.executeQuery("SELECT name, content FROM backup_files")) {
          while (rows.next()) {
            files.put(rows.getString(1), requireNonNullElse(rows.getBytes(2), new byte[0]));
          }
        }
      }
      return files;
    } catch (SQLException e) {
      throw backup.failure(e);
    }
  }

  /** All or nothing. Returns the number of intents. */
  public static int restore(Path file, Database target, boolean replace) {
    List<Row> rows = snapshot(Database.sqlite(file));
    fill(target, rows, replace);
    return countIntents(rows);
  }

  private static List<Row> snapshot(Database source) {
    try (Connection connection = source.connect()) {
      if (source.isShared()) {
        connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
      }
      int format = Schema.version(connection, source);
      if (format == 0) {
        throw new InvalidInputException(source + " holds no Mixgrid store");
      }
      return Table.readAll(connection, format);
    } catch (SQLException e) {
      throw source.failure(e);
    }
  }

  private static void fill(Database target, List<Row> rows, boolean replace) {
    try (Connection connection = target.connect()) {
      if (target.isShared() && !target.tryLock(connection)) {
        throw new ConflictException(
            "a controller is using " + target + "; stop it and any standby first");
      }
      Lineage.takeOver(connection, target);
      if (!replace && !Table.DOCUMENTS.isEmpty(connection)) {
        throw new InvalidInputException(target + " holds a store already; --replace overwrites it");
      }
      Table.clearAll(connection);
      Table.writeAll(connection, rows);
      connection.commit();
    } catch (SQLException e) {
      throw Database.isRefusal(e) ? target.refusal("this backup", e) : target.failure(e);
    }
  }

  private static int countIntents(List<Row> rows) {
    return (int) rows.stream().filter(row -> row.id().table() == Table.INTENTS).count();
  }
}
