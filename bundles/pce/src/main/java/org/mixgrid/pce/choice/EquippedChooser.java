package org.mixgrid.pce.choice;

import org.jspecify.annotations.Nullable;
import org.mixgrid.pce.candidate.Candidate;
import org.mixgrid.pce.candidate.Placement;
import org.mixgrid.pce.candidate.PolicyState;
import org.mixgrid.pce.candidate.SegmentPlan;
import org.mixgrid.pce.candidate.Serving;
import org.mixgrid.resource.SpectrumMap;
import org.mixgrid.resource.Units;

/**
 * Keeps a policy to the candidates and slots whose carriers can be served. Its own first choice
 * stands if that can be, so an inventory that is large enough changes no decision.
 */
public final class EquippedChooser extends Chooser {
  private interface Picker {
    int pick(Candidate candidate, int segment, long[] allowed);
  }

  private final Chooser policy;
  private final PolicyState state;
  private final Units units;

  public EquippedChooser(Chooser policy, PolicyState state, Units units) {
    this.policy = policy;
    this.state = state;
    this.units = units;
  }

  @Override
  public @Nullable Candidate choose(Candidate[] candidates) {
    Candidate first = policy.choose(candidates);
    if (first == null || adopt(first)) {
      return first;
    }
    Candidate best = null;
    double bestRank = 0;
    for (Candidate candidate : candidates) {
      if (best != null && candidate.segmentCount() > best.segmentCount()) {
        break;
      }
      if (placeEach(candidate, EquippedChooser::lowest)) {
        double rank = policy.rank(candidate);
        if (best == null || rank < bestRank) {
          best = candidate;
          bestRank = rank;
        }
      }
    }
    return best != null && placeAmongAllowed(best) ? best : null;
  }

  @Override
  public boolean place(Candidate candidate) {
    return policy.place(candidate) && (adopt(candidate) || placeAmongAllowed(candidate));
  }

  /** Takes the policy's slots, if their carriers can be served. */
  private boolean adopt(Candidate candidate) {
    makeRoomFor(candidate);
    System.arraycopy(policy.firstSlots, 0, firstSlots, 0, candidate.segmentCount());
    return Placement.of(candidate, firstSlots, state) != null;
  }

  /**
   * The policy's slot for one segment may use up what a later one needs, where the lowest does not.
   */
  private boolean placeAmongAllowed(Candidate candidate) {
    return placeEach(candidate, policy::pickAmong) || placeEach(candidate, EquippedChooser::lowest);
  }

  private boolean placeEach(Candidate candidate, Picker picker) {
    makeRoomFor(candidate);
    try (Serving serving = new Serving(units)) {
      for (int index = 0; index < candidate.segmentCount(); index++) {
        SegmentPlan segment = candidate.segments[index];
        long[] allowed = serving.allowedSlots(segment, state.map());
        if (lowest(candidate, index, allowed) == SpectrumMap.NONE) {
          return false;
        }
        firstSlots[index] = picker.pick(candidate, index, allowed);
        serving.add(segment, firstSlots[index]);
      }
      return true;
    }
  }

  private static int lowest(Candidate unusedCandidate, int unusedSegment, long[] allowed) {
    return SpectrumMap.nextSetBit(allowed, 0);
  }

  @Override
  public int pickAmong(Candidate candidate, int segment, long[] allowed) {
    return policy.pickAmong(candidate, segment, allowed);
  }

  @Override
  public double rank(Candidate candidate) {
    return policy.rank(candidate);
  }

  @Override
  public String describe(double rank) {
    return policy.describe(rank);
  }

  @Override
  public String name() {
    return policy.name();
  }
}
