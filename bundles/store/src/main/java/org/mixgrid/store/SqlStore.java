package org.mixgrid.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.MixgridException;
import org.mixgrid.api.NoteService;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.intent.ControllerSetup;
import org.mixgrid.intent.model.Change;
import org.mixgrid.intent.store.Store;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A database that this controller has taken over. One thread commits all the writes that are
 * waiting as one transaction, so many clients share each flush to disk.
 *
 * <p>On PostgreSQL, an idle thread commits nothing each second. That confirms the fencing token,
 * keeps the session and so the advisory lock alive, and notices a failover.
 */
public final class SqlStore implements Store, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(SqlStore.class);
  private static final Duration HEARTBEAT = Duration.ofSeconds(1);

  /** Shorter than the session's limit, so it runs out before anyone else can have the lock. */
  private static final Duration LEASE = Database.SESSION_LIMIT.minus(HEARTBEAT);

  private record Write(
      List<Row> rows, List<? extends Change> ifFailed, CompletableFuture<Void> done) {}

  private final Database database;
  private final Optional<ControllerSetup> saved;
  private final NoteService notes;
  private final BlockingQueue<Write> waiting = new LinkedBlockingQueue<>();
  private final Thread writer = new Thread(this::writeUntilClosed, "mixgrid-store");
  private volatile long confirmedNanos = System.nanoTime() - LEASE.toNanos();
  private volatile boolean closed;

  // The writer's own.
  private final Session session;
  private final Map<Row.Id, Row> owed = new LinkedHashMap<>();
  private boolean failing;

  private SqlStore(Database database, Connection connection) throws SQLException {
    this.database = database;
    Lineage lineage = Lineage.takeOver(connection, database);
    List<Row> found = Table.readAll(connection, Schema.FORMAT);
    connection.commit();
    Rows.Parsed parsed = Rows.parse(found, database);
    saved = parsed.setup();
    notes = new Notes(this, Rows.notes(found));
    session = new Session(database, connection, lineage, new Contents(parsed.rows()));
  }

  /**
   * Takes the database over, unless another controller has it or may be about to come back to it.
   *
   * @throws org.mixgrid.api.ConflictException if it is from a newer version
   * @throws InvalidInputException if it holds no store yet, and is not in UTF-8
   * @throws UnavailableException if it cannot be reached
   */
  public static Optional<SqlStore> tryOpen(Database database) {
    Connection connection = null;
    try {
      connection = database.connect();
      Schema.version(connection, database);
      connection.commit();
      if ((database.isShared() && database.headStart().isRunning(connection))
          || !database.tryLock(connection)) {
        return Optional.empty();
      }
      SqlStore store = new SqlStore(database, connection);
      connection = null;
      store.commit(List.of());
      store.writer.setDaemon(true);
      store.writer.start();
      return Optional.of(store);
    } catch (SQLException e) {
      database.headStart().noteOutage();
      throw database.failure(e);
    } finally {
      Database.close(connection);
    }
  }

  /**
   * What the store held when it was opened. Its intents come in the order in which they were last
   * written.
   */
  public Optional<ControllerSetup> saved() {
    return saved;
  }

  public NoteService notes() {
    return notes;
  }

  /** Ends when another controller is known to have taken over. */
  public CompletableFuture<Void> deposed() {
    return session.deposed();
  }

  @Override
  public boolean isLeader() {
    return !deposed().isDone()
        && (!database.isShared() || System.nanoTime() - confirmedNanos < LEASE.toNanos());
  }

  @Override
  public CompletableFuture<Void> write(
      List<? extends Change> changes, List<? extends Change> ifFailed) {
    if (changes.isEmpty()) {
      return CompletableFuture.completedFuture(null);
    }
    // The callers make the JSON, since they are many and the writer is one.
    List<Row> rows = Rows.of(changes);
    rows.replaceAll(Row::withText);
    Write write = new Write(rows, ifFailed, new CompletableFuture<>());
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
    waiting.add(new Write(List.of(), List.of(), new CompletableFuture<>()));
    try {
      writer.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void writeUntilClosed() {
    try (session) {
      while (!closed || !waiting.isEmpty()) {
        List<Write> batch = new ArrayList<>();
        Optional.ofNullable(waiting.poll(HEARTBEAT.toMillis(), TimeUnit.MILLISECONDS))
            .ifPresent(batch::add);
        waiting.drainTo(batch);
        if (!batch.isEmpty() || !owed.isEmpty() || !session.isConnected() || database.isShared()) {
          commit(batch);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void commit(List<Write> batch) {
    List<Row> rows = new ArrayList<>();
    batch.forEach(write -> rows.addAll(write.rows));
    try {
      if (!owed.isEmpty()) {
        pay(List.copyOf(owed.values()));
      }
      long started = System.nanoTime();
      session.commit(rows);
      confirmedNanos = started;
      if (failing) {
        LOG.info("the store {} works again", database);
      }
      failing = false;
      batch.forEach(write -> write.done.complete(null));
    } catch (InvalidInputException refusal) {
      if (batch.size() == 1) {
        fail(batch, refusal);
      } else {
        halves(batch).forEach(this::commit);
      }
    } catch (UnavailableException failure) {
      if (!failing) {
        LOG.warn("changes are refused: {}", failure.getMessage());
      }
      failing = true;
      fail(batch, failure);
    }
  }

  /** Gives up only the rows that the database can never hold. */
  private void pay(List<Row> debts) {
    try {
      session.commit(debts);
    } catch (InvalidInputException refusal) {
      if (debts.size() == 1) {
        LOG.error("a restart will not know of a change: {}", refusal.getMessage());
      } else {
        halves(debts).forEach(this::pay);
      }
    }
    debts.forEach(row -> owed.remove(row.id()));
  }

  private void fail(List<Write> batch, MixgridException failure) {
    for (Write write : batch) {
      for (Row row : Rows.of(write.ifFailed)) {
        owed.remove(row.id());
        // The session sees to rows that it never confirmed, so refused requests do not pile up.
        if (!row.deletes() || session.hasConfirmed(row.id())) {
          owed.put(row.id(), row);
        }
      }
    }
    batch.forEach(write -> write.done.completeExceptionally(failure));
  }

  private static <T> List<List<T>> halves(List<T> items) {
    int middle = items.size() / 2;
    return List.of(items.subList(0, middle), items.subList(middle, items.size()));
  }
}
