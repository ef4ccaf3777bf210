package org.mixgrid.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.formats.Input;

/** One of the two databases: how to connect to it, and how to be its only writer. */
public final class Database {
  public static final String FILE_NAME = "mixgrid.db";

  /** "mixgrid" in ASCII. */
  private static final long ADVISORY_LOCK = 0x6d_69_78_67_72_69_64L;

  /**
   * PostgreSQL ends a session that is silent for this long, which frees a paused controller's lock.
   */
  static final Duration SESSION_LIMIT = Duration.ofSeconds(5);

  private final String url;
  private final String name;

  private Database(String url, String name) {
    this.url = url;
    this.name = name;
  }

  public static Database sqlite(Path file) {
    return new Database("jdbc:sqlite:" + file.toAbsolutePath().toUri(), file.toString());
  }

  /** The one in a data folder, unless a JDBC URL names another. */
  public static Database of(Path dataFolder, @Nullable String url) {
    if (url == null) {
      return sqlite(dataFolder.resolve(FILE_NAME));
    }
    if (url.startsWith("jdbc:sqlite:")) {
      return sqlite(Path.of(url.substring("jdbc:sqlite:".length())));
    }
    // Checked here, since the driver would quote a URL that it cannot read, password and all.
    if (!url.matches("jdbc:postgresql://[^/?@]+/[^/?]*(\\?([^%]|%\\p{XDigit}{2})*+)?")
        || org.postgresql.Driver.parseURL(url.replaceFirst("\\?.*", ""), null) == null) {
      throw new InvalidInputException(
          "--db must look like jdbc:postgresql://HOST:PORT/DATABASE?user=USER&password=PASSWORD");
    }
    return new Database(url, url.replaceFirst("\\?.*", ""));
  }

  public static boolean isSqliteFile(Input input) {
    return input.magic().equals("53514c69");
  }

  /** Whether other controllers can reach it. */
  boolean isShared() {
    return url.startsWith("jdbc:postgresql:");
  }

  /** With no transaction open, and nothing written. */
  Connection connect() throws SQLException {
    Properties properties = new Properties();
    if (isShared()) {
      properties.putAll(
          Map.of(
              "connectTimeout",
              "3",
              "loginTimeout",
              "5",
              "socketTimeout",
              "10",
              "tcpKeepAlive",
              "true",
              "ApplicationName",
              "mixgrid"));
    }
    // Not through DriverManager, which cannot see a bundle's drivers.
    Connection connection =
        (isShared() ? new org.postgresql.Driver() : new org.sqlite.JDBC()).connect(url, properties);
    connection.setAutoCommit(false);
    return connection;
  }

  /** Makes a connection fit for writing. Returns false if another controller has the database. */
  boolean tryLock(Connection connection) throws SQLException {
    connection.setAutoCommit(true);
    try (Statement statement = connection.createStatement()) {
      if (!isShared()) {
        statement.execute("PRAGMA journal_mode = WAL");
        statement.execute("PRAGMA synchronous = FULL");
        return true;
      }
      statement.execute("SET synchronous_commit = on");
      statement.execute("SET idle_session_timeout = " + SESSION_LIMIT.toMillis());
      statement.execute("SET idle_in_transaction_session_timeout = " + SESSION_LIMIT.toMillis());
      try (ResultSet locked =
          statement.executeQuery("SELECT pg_try_advisory_lock(" + ADVISORY_LOCK + ")")) {
        return locked.next() && locked.getBoolean(1);
      }
    } finally {
      connection.setAutoCommit(false);
    }
  }

  UnavailableException failure(SQLException cause) {
    return new UnavailableException(
        "the store "
            + name
            + " is unavailable: "
            + String.valueOf(cause.getMessage()).replace(url, name).lines().findFirst().orElse(""),
        cause);
  }

  static void close(@Nullable Connection connection) {
    try {
      if (connection != null) {
        connection.close();
      }
    } catch (SQLException e) {
      // It is being closed because it is broken, or because all is committed.
    }
  }

  /** Without any password. */
  @Override
  public String toString() {
    return name;
  }
}
