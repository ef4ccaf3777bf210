package org.mixgrid.intent.device;

import java.util.concurrent.CompletableFuture;

/**
 * Channels or lasers that a device has been told to put out.
 *
 * @param attempt ends within the time limit, and may fail
 * @param gone ends, however much later, when they are known to be out
 */
record Removal(Contact contact, CompletableFuture<Void> attempt, CompletableFuture<Void> gone) {
  /** If the attempt fails, it is for a repair to end {@code gone}. */
  static Removal of(Contact contact, CompletableFuture<Void> attempt) {
    if (Contact.succeeded(attempt)) {
      return new Removal(contact, attempt, attempt);
    }
    CompletableFuture<Void> gone = new CompletableFuture<>();
    return new Removal(contact, attempt.thenRun(() -> gone.complete(null)), gone);
  }
}
