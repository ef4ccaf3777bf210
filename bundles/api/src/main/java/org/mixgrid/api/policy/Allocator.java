package org.mixgrid.api.policy;

import org.jspecify.annotations.Nullable;

/** Decides the requests of one run or one controller. It is called by one thread at a time. */
public interface Allocator {
  /**
   * One of the request's candidates, at first slots that fit; or null to block or refuse it.
   * Mixgrid checks the answer.
   *
   * <p>This also answers dry runs, backups, moves and restoration, and may be asked about one
   * request several times. So it should change no state.
   */
  @Nullable Allocation choose(AllocationRequest request);

  /**
   * Hears of each new request once, when it has been decided and before any slot changes hands.
   *
   * @param allocation absent if it is blocked
   */
  default void arrived(AllocationRequest request, @Nullable Allocation allocation) {}

  /**
   * Hears of the end of each that was served, with the same object as at its arrival. It may have
   * moved since.
   */
  default void departed(Allocation allocation) {}
}
