package org.mixgrid.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.UnavailableException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * This controller's hold on a database, for one thread. Every transaction first checks the fencing
 * token. A new connection may lead to a replica that is behind, so it is first brought to what was
 * confirmed, unless a successor has worked on it.
 */
final class Session implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Session.class);
  private static final int ROWS_NAMED = 3;

  private final Database database;
  private final Lineage lineage;
  private final Contents contents;
  private final CompletableFuture<Void> deposed = new CompletableFuture<>();
  private @Nullable Connection connection;

  Session(Database database, Connection connection, Lineage lineage, Contents contents) {
    this.database = database;
    this.connection = connection;
    this.lineage = lineage;
    this.contents = contents;
  }

  CompletableFuture<Void> deposed() {
    return deposed;
  }

  boolean isConnected() {
    return connection != null;
  }

  boolean hasConfirmed(Row.Id id) {
    return contents.has(id);
  }

  /**
   * Makes the changes in one transaction.
   *
   * @throws InvalidInputException if the database can never hold one of them; none was made
   * @throws UnavailableException otherwise; if they were made, the next connection undoes them
   */
  void commit(List<Row> changes) {
    Collection<Row> rows = contents.number(changes);
    SQLException refusal;
    try {
      refusal = tryCommit(fenced(), rows);
    } catch (SQLException | RuntimeException e) {
      close();
      throw database.failure(e);
    }
    if (refusal != null) {
      throw database.refusal(name(changes), refusal);
    }
    contents.confirm(rows);
  }

  @Override
  public void close() {
    Database.close(connection);
    connection = null;
  }

  /** A refusal leaves the connection open, and so the lock held. */
  private static @Nullable SQLException tryCommit(Connection fenced, Collection<Row> rows)
      throws SQLException {
    try {
      Table.writeAll(fenced, rows);
      fenced.commit();
      return null;
    } catch (SQLException e) {
      if (rows.isEmpty() || !Database.isRefusal(e)) {
        throw e;
      }
      fenced.rollback();
      return e;
    }
  }

  /** The connection, in a transaction that no other controller can overtake. */
  private Connection fenced() throws SQLException {
    if (deposed.isDone()) {
      throw overtaken();
    }
    if (connection == null) {
      connection = database.connect();
      resume(connection);
    }
    database.beginWriting(connection);
    if (Schema.epoch(connection, database.isShared()) != lineage.epoch()) {
      unlessOvertaken(lineage.lastWriter(connection));
      throw new SQLException("it has gone back to an earlier state");
    }
    return connection;
  }

  private void resume(Connection fresh) throws SQLException {
    // First without the lock, which a successor may hold, and which a standby may be waiting for.
    unlessOvertaken(lineage.lastWriter(fresh));
    fresh.commit();
    if (!database.tryLock(fresh)) {
      throw new SQLException("another session has its lock");
    }
    database.beginWriting(fresh);
    Lineage.Writer last = unlessOvertaken(lineage.lastWriter(fresh));
    lineage.resume(fresh);
    if (last == Lineage.Writer.PREDECESSOR) {
      // It may have given its rows numbers that this controller has given again.
      Table.clearAll(fresh);
    }
    int repaired = contents.repair(fresh);
    fresh.commit();
    if (repaired > 0) {
      LOG.warn(
          "the store {} differed from what it had confirmed, as after a failover; rows written again: {}",
          database,
          repaired);
    }
  }

  private Lineage.Writer unlessOvertaken(Lineage.Writer last) throws SQLException {
    if (last == Lineage.Writer.SUCCESSOR) {
      deposed.complete(null);
      throw overtaken();
    }
    return last;
  }

  private static SQLException overtaken() {
    return new SQLException("another controller has taken over");
  }

  private static String name(List<Row> rows) {
    return rows.stream()
            .limit(ROWS_NAMED)
            .map(row -> row.id().toString())
            .collect(Collectors.joining(" or "))
        + (rows.size() > ROWS_NAMED ? " or another row of this change" : "");
  }
}
