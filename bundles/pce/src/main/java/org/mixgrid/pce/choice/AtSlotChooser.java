package org.mixgrid.pce.choice;

import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.pce.candidate.Candidate;
import org.mixgrid.pce.candidate.Placement;
import org.mixgrid.pce.candidate.PolicyState;

/** Keeps a policy to one first slot, where a client's laser is. Its candidates have one segment. */
public final class AtSlotChooser extends Chooser {
  private final Chooser policy;
  private final PolicyState state;

  public AtSlotChooser(Chooser policy, PolicyState state, int slot) {
    this.policy = policy;
    this.state = state;
    firstSlots[0] = slot;
  }

  @Override
  public @Nullable Candidate choose(Candidate[] candidates) {
    return Stream.of(candidates)
        .filter(this::place)
        .min(Comparator.comparingDouble(this::rank))
        .orElse(null);
  }

  @Override
  public boolean place(Candidate candidate) {
    return state.map().fitsInBand(candidate.firstFootprint(), firstSlots[0])
        && Placement.of(candidate, firstSlots, state) != null;
  }

  @Override
  public int pickAmong(Candidate candidate, int segment, long[] allowed) {
    return firstSlots[0];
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
