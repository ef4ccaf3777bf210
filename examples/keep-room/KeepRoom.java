package example;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.mixgrid.api.policy.Allocation;
import org.mixgrid.api.policy.AllocationPolicy;
import org.mixgrid.api.policy.AllocationRequest;
import org.mixgrid.api.policy.Allocator;
import org.mixgrid.api.policy.CandidatePath;

/** First fit, but it refuses a long detour: that would take the room of several later requests. */
public final class KeepRoom implements AllocationPolicy {
  @Override
  public String name() {
    return "keep-room";
  }

  @Override
  public Allocator newAllocator() {
    return KeepRoom::choose;
  }

  private static Allocation choose(AllocationRequest request) {
    for (CandidatePath path : request.candidates()) {
      int[] slots =
          IntStream.range(0, path.segmentCount())
              .map(segment -> BitSet.valueOf(request.fits(path, segment)).nextSetBit(0))
              .toArray();
      if (IntStream.of(slots).allMatch(slot -> slot >= 0)
          && path.cost() <= 2 * request.candidates().get(0).cost()) {
        return new Allocation(path, slots);
      }
    }
    return null;
  }
}
