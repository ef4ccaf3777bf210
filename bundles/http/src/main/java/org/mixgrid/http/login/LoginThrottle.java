package org.mixgrid.http.login;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.mixgrid.http.Caller;
import org.mixgrid.http.RefusedException;

/**
 * Slows down guessing. Attempts from one address take turns, and a wrong one keeps its turn for
 * longer each time, so neither hanging up early nor guessing in parallel is any faster.
 */
final class LoginThrottle {
  private static final int TOO_MANY_REQUESTS = 429;
  private static final Duration FIRST_DELAY = Duration.ofMillis(50);
  private static final Duration LONGEST_DELAY = Duration.ofSeconds(2);
  private static final Duration MEMORY = Duration.ofMinutes(1);

  /** Longer than a password hash takes, so a refusal does not show whether the user exists. */
  private static final Duration CHECK_TIME = Duration.ofMillis(200);

  /** A mistyped password must not get a script's parallel requests refused; four in a row do. */
  private static final Duration GUESSING_DELAY = Duration.ofMillis(500);

  /** More would only tie up the server's threads. */
  private static final int MOST_WAITING = 4;

  private static final class Address {
    final ReentrantLock turn = new ReentrantLock(true);
    volatile Duration delay = Duration.ZERO;
    volatile long failedNanos = System.nanoTime();

    boolean isForgotten() {
      return !turn.isLocked() && System.nanoTime() - failedNanos > MEMORY.toNanos();
    }
  }

  private final Map<String, Address> addresses = new ConcurrentHashMap<>();

  Optional<Caller> attempt(String from, Supplier<Optional<Caller>> login) {
    addresses.values().removeIf(Address::isForgotten);
    Address address = addresses.computeIfAbsent(from, unused -> new Address());
    if (address.delay.compareTo(GUESSING_DELAY) >= 0
        && address.turn.getQueueLength() >= MOST_WAITING) {
      throw new RefusedException(
          TOO_MANY_REQUESTS, "too many wrong passwords from this address; try again shortly");
    }
    address.turn.lock();
    try {
      long start = System.nanoTime();
      Optional<Caller> caller = login.get();
      if (caller.isEmpty()) {
        address.delay =
            Collections.min(
                List.of(address.delay.multipliedBy(2).plus(FIRST_DELAY), LONGEST_DELAY));
        address.failedNanos = System.nanoTime();
        TimeUnit.NANOSECONDS.sleep(CHECK_TIME.toNanos() - (System.nanoTime() - start));
        Thread.sleep(address.delay.toMillis());
      }
      return caller;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    } finally {
      address.turn.unlock();
    }
  }
}
