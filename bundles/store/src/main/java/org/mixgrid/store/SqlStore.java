package org.mixgrid.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.intent.ControllerSetup;
import org.mixgrid.intent.Store;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A database that this controller has taken over. One thread commits all the writes that are
 * waiting as one transaction, so many clients share each flush to disk.
 *
 * <p>Every transaction first checks this controller's fencing token. On PostgreSQL, an idle thread
 * checks it each second too; that keeps the session, and so the advisory lock, alive.
 */
public final class SqlStore implements Store, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(SqlStore.class);
  private static final Duration HEARTBEAT = Duration.ofSeconds(1);

  /** Shorter than the session's limit, so it runs out before anyone else can have the lock. */
  private static final Duration LEASE = Database.SESSION_LIMIT.minus(HEARTBEAT);

  private record Write(Rows rows, List<? extends Change> ifFailed, CompletableFuture<Void> done) {}

  private final Database database;
  private final long epoch;
  private final Optional<ControllerSetup> saved;
  private final BlockingQueue<Write> waiting = new LinkedBlockingQueue<>();
  private final CompletableFuture<Void> deposed = new CompletableFuture<>();
  private final Thread writer = new Thread(this::writeUntilClosed, "mixgrid-store");
  private volatile long confirmedNanos = System.nanoTime() - LEASE.toNanos();
  private volatile boolean closed;

  // The writer's own.
  private @Nullable Connection connection;
  private Rows owed = new Rows();
  private boolean failing;

  private SqlStore(Database database, Connection connection) throws SQLException {
    this.database = database;
    this.connection = connection;
    epoch = Schema.takeOver(connection, database);
    connection.commit();
    saved = Rows.read(connection, database);
  }

  /**
   * Takes the database over, unless another controller has it.
   *
   * @throws ConflictException if it is from a newer version
   * @throws UnavailableException if it cannot be reached
   */
  public static Optional<SqlStore> tryOpen(Database database) {
    Connection connection = null;
    try {
      connection = database.connect();
      Schema.version(connection, database);
      connection.commit();
      if (!database.tryLock(connection)) {
        return Optional.empty();
      }
      SqlStore store = new SqlStore(database, connection);
      connection = null;
      store.commit(List.of());
      store.writer.setDaemon(true);
      store.writer.start();
      return Optional.of(store);
    } catch (SQLException e) {
      throw database.failure(e);
    } finally {
      Database.close(connection);
    }
  }

  /** What the store held when it was opened. */
  public Optional<ControllerSetup> saved() {
    return saved;
  }

  /** Ends when another controller is known to have taken over. */
  public CompletableFuture<Void> deposed() {
    return deposed;
  }

  @Override
  public boolean isLeader() {
    return !deposed.isDone()
        && (!database.isShared() || System.nanoTime() - confirmedNanos < LEASE.toNanos());
  }

  @Override
  public CompletableFuture<Void> write(
      List<? extends Change> changes, List<? extends Change> ifFailed) {
    if (changes.isEmpty()) {
      return CompletableFuture.completedFuture(null);
    }
    Write write = new Write(new Rows().add(changes), ifFailed, new CompletableFuture<>());
    waiting.add(write);
    if (closed && waiting.remove(write)) {
      write.done.completeExceptionally(new UnavailableException("the controller is stopping"));
    }
    return write.done;
  }

  /** Commits what is waiting, and gives the database up. */
  @Override
  public void close() {
    closed = true;
    waiting.add(new Write(new Rows(), List.of(), new CompletableFuture<>()));
    try {
      writer.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void writeUntilClosed() {
    try {
      while (!closed || !waiting.isEmpty()) {
        List<Write> batch = new ArrayList<>();
        Optional.ofNullable(waiting.poll(HEARTBEAT.toMillis(), TimeUnit.MILLISECONDS))
            .ifPresent(batch::add);
        waiting.drainTo(batch);
        if (!batch.isEmpty() || !owed.isEmpty() || database.isShared()) {
          commit(batch);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      Database.close(connection);
    }
  }

  private void commit(List<Write> batch) {
    Rows rows = new Rows();
    rows.add(owed);
    batch.forEach(write -> rows.add(write.rows));
    try {
      long started = System.nanoTime();
      Connection fenced = fenced();
      rows.write(fenced);
      fenced.commit();
      confirmedNanos = started;
      owed = new Rows();
      if (failing) {
        LOG.info("the store {} works again", database);
      }
      failing = false;
      batch.forEach(write -> write.done.complete(null));
    } catch (SQLException e) {
      Database.close(connection);
      connection = null;
      UnavailableException failure = database.failure(e);
      if (!failing) {
        LOG.warn("changes are refused: {}", failure.getMessage());
      }
      failing = true;
      batch.forEach(write -> owed.add(write.ifFailed));
      batch.forEach(write -> write.done.completeExceptionally(failure));
    }
  }

  /** The connection, in a transaction that no other controller can overtake. */
  private Connection fenced() throws SQLException {
    boolean locked = true;
    if (connection == null) {
      connection = database.connect();
      locked = Schema.epoch(connection, false) == epoch && database.tryLock(connection);
    }
    if (Schema.epoch(connection, database.isShared()) != epoch) {
      deposed.complete(null);
      throw new SQLException("another controller has taken over");
    }
    if (!locked) {
      throw new SQLException("another session has its lock");
    }
    return connection;
  }
}
