package org.mixgrid.emulator;

import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.BlockReason;

/** What carries the traffic: the bare engine, or a controller with its devices. */
interface Carrier {
  /** Sets up a lightpath under a handle that is not in use. Returns null, or why it is blocked. */
  @Nullable BlockReason offer(Request request, int handle);

  int hops(int handle);

  void release(int handle);

  long heldSlots();

  long unreservedSlots();
}
