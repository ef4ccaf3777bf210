package org.mixgrid.pce.path;

import java.util.concurrent.atomic.AtomicLong;

/** Lets a cache grow to an eighth of the heap. Past that, it computes instead of remembering. */
public final class CacheBudget {
  private final AtomicLong bytesLeft = new AtomicLong(Runtime.getRuntime().maxMemory() / 8);

  /** Whether an entry of about this size may be kept. */
  public boolean admit(long bytes) {
    return bytesLeft.get() > 0 && bytesLeft.addAndGet(-bytes) >= 0;
  }
}
