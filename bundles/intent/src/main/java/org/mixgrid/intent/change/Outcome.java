package org.mixgrid.intent.change;

import org.jspecify.annotations.Nullable;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.intent.model.Change;

/**
 * How a change ended.
 *
 * @param failure why it was undone, as far as it could be
 * @param committed whether it got as far as its break, which is never undone
 * @param intent the last edited intent as it was left, unless that is gone
 */
public record Outcome(
    Change change, @Nullable RuntimeException failure, boolean committed, @Nullable Intent intent) {
  /** Whether the network changed under it, so that deciding again may well succeed. */
  public boolean isStale() {
    return failure instanceof Stale;
  }

  public Outcome orThrow() {
    if (failure instanceof Stale) {
      throw new UnavailableException("the network keeps changing under this request; try again");
    }
    if (failure != null) {
      throw failure;
    }
    return this;
  }

  /** A lightpath was cut, or what it needs was not freed, after it had been decided. */
  static final class Stale extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stale() {
      super(null, null, false, false);
    }
  }
}
