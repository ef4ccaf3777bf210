package org.mixgrid.emulator.carrier;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.pce.PathComputer;
import org.mixgrid.pce.candidate.Candidate;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.pce.candidate.PolicyState;
import org.mixgrid.pce.choice.Arrival;
import org.mixgrid.resource.Footprint;
import org.mixgrid.resource.SpectrumMap;

/**
 * The fast way, for when nothing moves and no node has an inventory: it keeps only what a release
 * needs.
 */
final class EngineCarrier implements BareCarrier {
  private final Shortlists shortlists;

  private final SpectrumMap map;
  private final PathComputer computer;
  private Candidate[] candidates = new Candidate[0];

  /** Filled only under a joint policy. */
  private @Nullable Arrival[] arrivals = new Arrival[0];

  private final boolean isJoint;
  private Footprint[] footprints = new Footprint[0];

  /** Inverted for a regenerated lightpath, whose release has more to do. */
  private int[] firstSlot = new int[0];

  /** The first slots of all segments, kept only for regenerated lightpaths. */
  private int[][] allFirstSlots = new int[0][];

  private CandidateTable.@Nullable Shortlist blocked;

  EngineCarrier(CandidateTable table, RandomGenerator policyRandom, boolean hasIdleCores) {
    shortlists = new Shortlists(table, hasIdleCores);
    PolicyState state = PolicyState.empty(table.topology(), policyRandom);
    map = state.map();
    isJoint = table.policy().joint() != null;
    computer = new PathComputer(table, state);
  }

  @Override
  public int offer(Requests block, int request, int handle) {
    CandidateTable.Shortlist shortlist = shortlists.of(block, request);
    Candidate chosen =
        computer.decide(
            block.source[request], block.destination[request], block.row[request], shortlist);
    Arrival arrival =
        !isJoint
            ? null
            : computer.announce(
                block.source[request],
                block.destination[request],
                block.row[request],
                shortlist,
                chosen,
                computer.firstSlots());
    if (chosen == null) {
      blocked = shortlist;
      return 0;
    }
    if (handle >= candidates.length) {
      grow(2 * handle + 64);
    }
    int[] slots = computer.firstSlots();
    candidates[handle] = chosen;
    if (arrival != null) {
      arrivals[handle] = arrival;
    }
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
    return computer.blockReason(requireNonNull(blocked));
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
    if (isJoint) {
      requireNonNull(arrivals[handle]).depart();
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
    arrivals = Arrays.copyOf(arrivals, size);
    footprints = Arrays.copyOf(footprints, size);
    firstSlot = Arrays.copyOf(firstSlot, size);
    allFirstSlots = Arrays.copyOf(allFirstSlots, size);
  }
}
