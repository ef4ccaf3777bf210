package org.mixgrid.emulator;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.intent.IntentScope;
import org.mixgrid.topology.Topology;

/** Carries traffic as real intents. */
final class LiveCarrier implements Carrier {
  private final IntentScope scope;
  private final Topology topology;
  private Intent[] intents = new Intent[0];
  private BlockReason lastReason = BlockReason.NO_SPECTRUM;

  LiveCarrier(IntentScope scope) {
    this.scope = scope;
    topology = scope.topology();
  }

  @Override
  public int offer(Requests block, int request, int handle) {
    if (handle >= intents.length) {
      intents = Arrays.copyOf(intents, 2 * handle + 64);
    }
    try {
      intents[handle] =
          scope.submit(
              topology.node(block.source[request]).id(),
              topology.node(block.destination[request]).id(),
              block.gbps[request]);
      // A cut at that very moment can leave it with no lightpath, but it was accepted.
      return Math.max(1, links(handle).size());
    } catch (BlockedException e) {
      lastReason = e.reason();
      return 0;
    }
  }

  @Override
  public BlockReason whyBlocked(Requests block, int request) {
    return lastReason;
  }

  @Override
  public int release(int handle) {
    scope.withdraw(intents[handle].key());
    return links(handle).stream().mapToInt(LinkWindow::heldSlots).sum();
  }

  @Override
  public long heldSlots() {
    return scope.heldSlots();
  }

  @Override
  public long unreservedSlots() {
    return scope.unreservedSlots();
  }

  private List<LinkWindow> links(int handle) {
    return Optional.ofNullable(intents[handle].lightpath()).map(Lightpath::links).orElse(List.of());
  }
}
