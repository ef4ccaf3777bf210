package org.mixgrid.store;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.mixgrid.api.ConflictException;

/** The tables, and the migrations that lead to them. The same SQL serves both databases. */
final class Schema {
  /** Entry n leads from version n to n + 1. A released entry never changes. */
  private static final List<List<String>> MIGRATIONS =
      List.of(
          List.of(
              "CREATE TABLE mixgrid_store (version INTEGER NOT NULL, epoch BIGINT NOT NULL)",
              "INSERT INTO mixgrid_store VALUES (0, 0)",
              "CREATE TABLE mixgrid_documents (name TEXT PRIMARY KEY, document TEXT NOT NULL)",
              "CREATE TABLE mixgrid_intents (name TEXT PRIMARY KEY, document TEXT NOT NULL)"),
          List.of(
              "ALTER TABLE mixgrid_documents ADD COLUMN written BIGINT NOT NULL DEFAULT 0",
              "ALTER TABLE mixgrid_intents ADD COLUMN written BIGINT NOT NULL DEFAULT 0",
              "ALTER TABLE mixgrid_store ADD COLUMN controller TEXT NOT NULL DEFAULT ''",
              "ALTER TABLE mixgrid_store ADD COLUMN connections BIGINT NOT NULL DEFAULT 0",
              "CREATE TABLE mixgrid_earlier_terms"
                  + " (epoch BIGINT NOT NULL, controller TEXT NOT NULL, connections BIGINT NOT NULL)"));

  static final int FORMAT = MIGRATIONS.size();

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
    if (version > FORMAT) {
      throw new ConflictException(
          "the store %s has format %s, from a newer Mixgrid; this one reads up to %s, and has not touched it"
              .formatted(database, version, FORMAT));
    }
    return version;
  }

  /** The caller commits. */
  static void migrate(Connection connection, Database database) throws SQLException {
    int version = version(connection, database);
    try (Statement statement = connection.createStatement()) {
      for (List<String> migration : MIGRATIONS.subList(version, FORMAT)) {
        for (String sql : migration) {
          statement.execute(sql);
        }
      }
      statement.execute("UPDATE mixgrid_store SET version = " + FORMAT);
    }
  }

  /** With {@code hold}, no takeover can commit before this transaction has ended. */
  static long epoch(Connection connection, boolean hold) throws SQLException {
    return number(connection, "SELECT epoch FROM mixgrid_store" + (hold ? " FOR SHARE" : ""));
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
