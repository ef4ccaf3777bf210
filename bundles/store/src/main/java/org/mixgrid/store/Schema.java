package org.mixgrid.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mixgrid.api.ConflictException;

/** The tables, and the migrations that lead to them. The same SQL serves both databases. */
final class Schema {
  static final String DOCUMENTS = "mixgrid_documents";
  static final String INTENTS = "mixgrid_intents";

  /** Entry n leads from version n to n + 1. A released entry never changes. */
  private static final List<List<String>> MIGRATIONS =
      List.of(
          List.of(
              "CREATE TABLE mixgrid_store (version INTEGER NOT NULL, epoch BIGINT NOT NULL)",
              "INSERT INTO mixgrid_store VALUES (0, 0)",
              "CREATE TABLE mixgrid_documents (name TEXT PRIMARY KEY, document TEXT NOT NULL)",
              "CREATE TABLE mixgrid_intents (name TEXT PRIMARY KEY, document TEXT NOT NULL)"));

  private Schema() {}

  /** 0 for an empty database. One from a newer Mixgrid is refused. */
  static int version(Connection connection, Database database) throws SQLException {
    try (ResultSet tables =
        connection.getMetaData().getTables(null, connection.getSchema(), "mixgrid_store", null)) {
      if (!tables.next()) {
        return 0;
      }
    }
    int version = (int) number(connection, "SELECT version FROM mixgrid_store");
    if (version > MIGRATIONS.size()) {
      throw new ConflictException(
          "the store %s has format %s, from a newer Mixgrid; this one reads up to %s, and has not touched it"
              .formatted(database, version, MIGRATIONS.size()));
    }
    return version;
  }

  /** Migrates, and returns a fencing token higher than any before. The caller commits. */
  static long takeOver(Connection connection, Database database) throws SQLException {
    int version = version(connection, database);
    try (Statement statement = connection.createStatement()) {
      for (List<String> migration : MIGRATIONS.subList(version, MIGRATIONS.size())) {
        for (String sql : migration) {
          statement.execute(sql);
        }
      }
      statement.execute(
          "UPDATE mixgrid_store SET epoch = epoch + 1, version = " + MIGRATIONS.size());
    }
    return epoch(connection, false);
  }

  /** With {@code hold}, no takeover can commit before this transaction has ended. */
  static long epoch(Connection connection, boolean hold) throws SQLException {
    return number(connection, "SELECT epoch FROM mixgrid_store" + (hold ? " FOR SHARE" : ""));
  }

  static Map<String, String> read(Connection connection, String table) throws SQLException {
    Map<String, String> rows = new LinkedHashMap<>();
    try (Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery("SELECT name, document FROM " + table)) {
      while (result.next()) {
        rows.put(result.getString(1), result.getString(2));
      }
    }
    return rows;
  }

  /** Sets each row, or deletes it if it has no document. */
  static void write(Connection connection, String table, Map<String, Optional<String>> rows)
      throws SQLException {
    if (rows.isEmpty()) {
      return;
    }
    try (PreparedStatement put =
            connection.prepareStatement(
                "INSERT INTO "
                    + table
                    + " VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET document = excluded.document");
        PreparedStatement delete =
            connection.prepareStatement("DELETE FROM " + table + " WHERE name = ?")) {
      for (Map.Entry<String, Optional<String>> row : rows.entrySet()) {
        PreparedStatement statement = row.getValue().isPresent() ? put : delete;
        statement.setString(1, row.getKey());
        if (row.getValue().isPresent()) {
          statement.setString(2, row.getValue().get());
        }
        statement.addBatch();
      }
      put.executeBatch();
      delete.executeBatch();
    }
  }

  private static long number(Connection connection, String query) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery(query)) {
      if (!result.next()) {
        throw new SQLException("mixgrid_store is empty");
      }
      return result.getLong(1);
    }
  }
}
