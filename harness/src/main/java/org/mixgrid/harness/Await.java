package org.mixgrid.harness;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Waits for a condition. The limit only keeps a failure from hanging; it measures nothing. */
public final class Await {
  private static final Duration LIMIT = Duration.ofSeconds(Long.getLong("await.seconds", 180));
  private static final Duration PAUSE = Duration.ofMillis(20);

  private Await() {}

  public static void until(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + LIMIT.toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - deadline > 0) {
        throw new IllegalStateException("gave up waiting until " + what);
      }
      LockSupport.parkNanos(PAUSE.toNanos());
    }
  }
}
