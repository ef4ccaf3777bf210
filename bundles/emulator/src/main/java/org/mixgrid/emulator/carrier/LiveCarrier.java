package org.mixgrid.emulator.carrier;

import java.util.Arrays;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.BlockedException;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Submission;
import org.mixgrid.intent.IntentScope;
import org.mixgrid.topology.Topology;

/** Carries traffic as real intents. */
public final class LiveCarrier implements Carrier {
  private final IntentScope scope;
  private final Topology topology;
  private String[] keys = new String[0];
  private long moves;
  private BlockReason lastReason = BlockReason.NO_SPECTRUM;

  public LiveCarrier(IntentScope scope) {
    this.scope = scope;
    topology = scope.topology();
  }

  @Override
  public int offer(Requests block, int request, int handle) {
    if (handle >= keys.length) {
      keys = Arrays.copyOf(keys, 2 * handle + 64);
    }
    try {
      Submission submission =
          scope.submit(
              topology.node(block.source[request]).id(),
              topology.node(block.destination[request]).id(),
              block.gbps[request]);
      keys[handle] = submission.intent().key();
      moves += submission.moves().size();
      Lightpath lightpath = submission.intent().lightpath();
      // A cut at that very moment can leave it with no lightpath, but it was accepted.
      return lightpath == null ? 1 : lightpath.links().size();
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
    return scope.withdraw(keys[handle]);
  }

  @Override
  public long moves() {
    return moves;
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
