package org.mixgrid.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Holds a standby back when PostgreSQL returns from an outage. The lock is free then, but only the
 * active controller has what a replica may have lost.
 */
final class HeadStart {
  /** The active controller tries each second. */
  private static final Duration LENGTH = Duration.ofSeconds(3);

  private boolean away;
  private @Nullable Long backSinceNanos;

  synchronized void noteOutage() {
    away = true;
  }

  /** It starts when the database is first seen to take writes again. */
  synchronized boolean isRunning(Connection connection) throws SQLException {
    if (away) {
      if (Database.setting(connection, "transaction_read_only").equals("on")) {
        throw new SQLException("it is read-only");
      }
      away = false;
      backSinceNanos = System.nanoTime();
    }
    return backSinceNanos != null && System.nanoTime() - backSinceNanos < LENGTH.toNanos();
  }
}
