package org.mixgrid.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The two tables of named JSON documents. */
enum Table {
  DOCUMENTS("mixgrid_documents"),
  INTENTS("mixgrid_intents");

  /** Keeps a large write from being silent for so long that PostgreSQL ends the session. */
  private static final int ROWS_PER_BATCH = 1000;

  private static final String DATA_EXCEPTION = "22000";

  private final String sqlName;

  Table(String sqlName) {
    this.sqlName = sqlName;
  }

  /** Every row of a store of the given format, oldest first. */
  static List<Row> readAll(Connection connection, int format) throws SQLException {
    String select = "SELECT name, document, " + (format < 2 ? "0" : "written") + " FROM ";
    List<Row> rows = new ArrayList<>();
    for (Table table : values()) {
      try (Statement statement = connection.createStatement();
          ResultSet result = statement.executeQuery(select + table.sqlName)) {
        while (result.next()) {
          String document = result.getString(2);
          rows.add(
              Row.set(new Row.Id(table, result.getString(1)), () -> document)
                  .numbered(result.getLong(3)));
        }
      }
    }
    rows.sort(Row.OLDEST_FIRST);
    return rows;
  }

  /** Each row's {@link Row#written}, which tells its versions apart without reading them. */
  static Map<Row.Id, Long> readNumbers(Connection connection) throws SQLException {
    Map<Row.Id, Long> numbers = new HashMap<>();
    for (Table table : values()) {
      try (Statement statement = connection.createStatement();
          ResultSet result = statement.executeQuery("SELECT name, written FROM " + table.sqlName)) {
        while (result.next()) {
          numbers.put(new Row.Id(table, result.getString(1)), result.getLong(2));
        }
      }
    }
    return numbers;
  }

  static void clearAll(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      for (Table table : values()) {
        statement.execute("DELETE FROM " + table.sqlName);
      }
    }
  }

  /** No two of the rows may have the same id. */
  static void writeAll(Connection connection, Collection<Row> rows) throws SQLException {
    for (Table table : values()) {
      List<Row> own = rows.stream().filter(row -> row.id().table() == table).toList();
      for (int first = 0; first < own.size(); first += ROWS_PER_BATCH) {
        table.write(connection, own.subList(first, Math.min(own.size(), first + ROWS_PER_BATCH)));
      }
    }
  }

  boolean isEmpty(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery("SELECT 1 FROM " + sqlName + " LIMIT 1")) {
      return !result.next();
    }
  }

  private void write(Connection connection, List<Row> rows) throws SQLException {
    try (PreparedStatement set =
            connection.prepareStatement(
                "INSERT INTO "
                    + sqlName
                    + " (name, document, written) VALUES (?, ?, ?) ON CONFLICT (name)"
                    + " DO UPDATE SET document = excluded.document, written = excluded.written");
        PreparedStatement delete =
            connection.prepareStatement("DELETE FROM " + sqlName + " WHERE name = ?")) {
      for (Row row : rows) {
        PreparedStatement statement = row.deletes() ? delete : set;
        statement.setString(1, wholeUnicode(row.id().name()));
        if (!row.deletes()) {
          statement.setString(2, wholeUnicode(document(row)));
          statement.setLong(3, row.written());
        }
        statement.addBatch();
      }
      set.executeBatch();
      delete.executeBatch();
    }
  }

  private static String document(Row row) throws SQLDataException {
    try {
      return row.document();
    } catch (RuntimeException e) {
      throw new SQLDataException("it has no stored form: " + e, DATA_EXCEPTION, e);
    }
  }

  /** Both drivers would silently write "?" for half of a surrogate pair. */
  private static String wholeUnicode(String text) throws SQLDataException {
    for (int at = 0; at < text.length(); ) {
      int character = text.codePointAt(at);
      if (character >= Character.MIN_SURROGATE && character <= Character.MAX_SURROGATE) {
        throw new SQLDataException(
            "U+%X on its own is broken Unicode".formatted(character), DATA_EXCEPTION);
      }
      at += Character.charCount(character);
    }
    return text;
  }
}
