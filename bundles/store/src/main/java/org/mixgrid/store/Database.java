package org.mixgrid.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.formats.Input;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/** One of the two databases: how to connect to it, and how to be its only writer. */
public final class Database {
  public static final String FILE_NAME = "mixgrid.db";

  private static final Logger LOG = LoggerFactory.getLogger(Database.class);

  /** "mixgrid" in ASCII. */
  private static final long ADVISORY_LOCK = 0x6d_69_78_67_72_69_64L;

  /**
   * PostgreSQL ends a session that is silent for this long, which frees a paused controller's lock.
   */
  static final Duration SESSION_LIMIT = Duration.ofSeconds(5);

  private static final Duration SQLITE_LOCK_WAIT = Duration.ofSeconds(5);

  /** The classes of SQLSTATE for bad data, a broken constraint, and a value beyond a limit. */
  private static final Set<String> REFUSALS = Set.of("22", "23", "54");

  private final String url;
  private final String name;
  private final HeadStart headStart = new HeadStart();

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
    } else {
      properties.put("busy_timeout", Long.toString(SQLITE_LOCK_WAIT.toMillis()));
    }
    // Not through DriverManager, which cannot see a bundle's drivers.
    Connection connection =
        (isShared() ? new org.postgresql.Driver() : new org.sqlite.JDBC()).connect(url, properties);
    connection.setAutoCommit(false);
    return connection;
  }

  /** Makes a connection fit for writing. Returns false if another controller has the database. */
  boolean tryLock(Connection connection) throws SQLException {
    // Setting the journal mode would not wait for another process.
    beginWriting(connection);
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

  /**
   * Comes first in a transaction that may write. SQLite waits for another process's write lock only
   * if the transaction has read nothing yet.
   */
  void beginWriting(Connection connection) throws SQLException {
    if (!isShared()) {
      try (Statement statement = connection.createStatement()) {
        // The driver's own immediate mode would hold the lock between transactions too.
        statement.executeUpdate("ROLLBACK; BEGIN IMMEDIATE");
      }
    }
  }

  /** A store that exists must go on working, so it only gets a warning. */
  void checkEncoding(Connection connection, boolean holdsStore) throws SQLException {
    String encoding = isShared() ? setting(connection, "server_encoding") : "UTF8";
    if (encoding.equals("UTF8")) {
      return;
    }
    String problem =
        "the database %s has the encoding %s, which cannot hold all text".formatted(name, encoding);
    if (!holdsStore) {
      throw new InvalidInputException(problem + "; use one that was created with ENCODING 'UTF8'");
    }
    LOG.warn("{}; move the store to one in UTF8 with backup and restore", problem);
  }

  /** Kept here, since it spans a standby's attempts to open the store. */
  HeadStart headStart() {
    return headStart;
  }

  /** Whether the fault is in what was written, so that trying again cannot help. */
  static boolean isRefusal(SQLException e) {
    if (e instanceof SQLiteException) {
      return e.getErrorCode() == SQLiteErrorCode.SQLITE_TOOBIG.code
          || e.getErrorCode() == SQLiteErrorCode.SQLITE_CONSTRAINT.code;
    }
    String state = e.getSQLState();
    return state != null && REFUSALS.stream().anyMatch(state::startsWith);
  }

  InvalidInputException refusal(String what, SQLException cause) {
    return new InvalidInputException(
        "the store " + name + " cannot hold " + what + ": " + reason(cause), cause);
  }

  UnavailableException failure(Exception cause) {
    return new UnavailableException(
        "the store " + name + " is unavailable: " + reason(cause), cause);
  }

  private String reason(Exception cause) {
    // The failure of a batch quotes its SQL, and has the server's own words behind it.
    Exception own =
        cause instanceof SQLException batch && batch.getNextException() != null
            ? batch.getNextException()
            : cause;
    return String.valueOf(own.getMessage()).replace(url, name).lines().findFirst().orElse("");
  }

  /** Of PostgreSQL. */
  static String setting(Connection connection, String parameter) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery("SHOW " + parameter)) {
      return result.next() ? result.getString(1) : "";
    }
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
