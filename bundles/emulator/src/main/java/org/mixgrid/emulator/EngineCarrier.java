package org.mixgrid.emulator;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.pce.Candidate;
import org.mixgrid.pce.CandidateTable;
import org.mixgrid.pce.PathComputer;
import org.mixgrid.pce.PolicyState;
import org.mixgrid.resource.Footprint;
import org.mixgrid.resource.SpectrumMap;

/**
 * The fast way, for when nothing moves and no node has an inventory: it keeps only what a release
 * needs.
 */
final class EngineCarrier implements BareCarrier {
  private final CandidateTable table;
  private final PolicyState state;
  private final SpectrumMap map;
  private final PathComputer computer;
  private Candidate[] candidates = new Candidate[0];
  private Footprint[] footprints = new Footprint[0];

  /** Inverted for a regenerated lightpath, whose release has more to do. */
  private int[] firstSlot = new int[0];

  /** The first slots of all segments, kept only for regenerated lightpaths. */
  private int[][] allFirstSlots = new int[0][];

  /** Never read: it only keeps the JIT from dropping the prefetch. */
  int prefetched;

  EngineCarrier(CandidateTable table, RandomGenerator policyRandom) {
    this.table = table;
    state = PolicyState.empty(table.topology(), policyRandom);
    map = state.map();
    computer = new PathComputer(table, state);
  }

  @Override
  public int offer(Requests block, int request, int handle) {
    int next = Math.min(request + 1, block.size - 1);
    prefetched += table.prefetch(block.source[next], block.destination[next], block.row[next]);
    Candidate chosen =
        computer.decide(block.source[request], block.destination[request], block.row[request]);
    table.note(block.source[request], block.destination[request], block.row[request], state);
    if (chosen == null) {
      return 0;
    }
    if (handle >= candidates.length) {
      grow(2 * handle + 64);
    }
    int[] slots = computer.firstSlots();
    candidates[handle] = chosen;
    footprints[handle] = chosen.firstFootprint();
    firstSlot[handle] = slots[0];
    map.take(chosen.firstFootprint(), slots[0]);
    if (chosen.segmentCount() > 1) {
      takeLaterSegments(chosen, slots, handle);
    }
    return chosen.hops();
  }

  private void takeLaterSegments(Candidate chosen, int[] slots, int handle) {
    if (allFirstSlots[handle] == null || allFirstSlots[handle].length < chosen.segmentCount()) {
      allFirstSlots[handle] = new int[slots.length];
    }
    firstSlot[handle] = ~slots[0];
    allFirstSlots[handle][0] = slots[0];
    for (int segment = 1; segment < chosen.segmentCount(); segment++) {
      allFirstSlots[handle][segment] = slots[segment];
      map.take(chosen.footprint(segment), slots[segment]);
    }
  }

  @Override
  public BlockReason whyBlocked(Requests block, int request) {
    return table.blockReason(
        block.source[request], block.destination[request], block.row[request], state);
  }

  @Override
  public Lightpath lightpath(int handle) {
    Candidate candidate = candidates[handle];
    return candidate.at(
        candidate.segmentCount() > 1 ? allFirstSlots[handle] : new int[] {firstSlot[handle]});
  }

  @Override
  public int release(int handle) {
    long before = map.heldSlots();
    if (firstSlot[handle] >= 0) {
      map.release(footprints[handle], firstSlot[handle]);
    } else {
      Candidate candidate = candidates[handle];
      for (int segment = 0; segment < candidate.segmentCount(); segment++) {
        map.release(candidate.footprint(segment), allFirstSlots[handle][segment]);
      }
    }
    return (int) (before - map.heldSlots());
  }

  @Override
  public long moves() {
    return 0;
  }

  @Override
  public SpectrumMap map() {
    return map;
  }

  private void grow(int size) {
    candidates = Arrays.copyOf(candidates, size);
    footprints = Arrays.copyOf(footprints, size);
    firstSlot = Arrays.copyOf(firstSlot, size);
    allFirstSlots = Arrays.copyOf(allFirstSlots, size);
  }
}
