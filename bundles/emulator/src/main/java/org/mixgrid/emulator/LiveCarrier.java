package org.mixgrid.emulator;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.intent.IntentScope;
import org.mixgrid.topology.Topology;

/** Carries traffic as real intents. */
final class LiveCarrier implements Carrier {
  private final IntentScope scope;
  private final Topology topology;
  private Intent[] intents = new Intent[0];

  LiveCarrier(IntentScope scope) {
    this.scope = scope;
    topology = scope.topology();
  }

  @Override
  public @Nullable BlockReason offer(Request request, int handle) {
    if (handle >= intents.length) {
      intents = Arrays.copyOf(intents, 2 * handle + 64);
    }
    try {
      intents[handle] =
          scope.submit(
              topology.node(request.source).id(),
              topology.node(request.destination).id(),
              request.gbps);
      return null;
    } catch (BlockedException e) {
      return e.reason();
    }
  }

  @Override
  public int hops(int handle) {
    return requireNonNull(intents[handle].lightpath()).links().size();
  }

  @Override
  public void release(int handle) {
    scope.withdraw(intents[handle].key());
  }

  @Override
  public long heldSlots() {
    return scope.heldSlots();
  }

  @Override
  public long unreservedSlots() {
    return scope.unreservedSlots();
  }
}
