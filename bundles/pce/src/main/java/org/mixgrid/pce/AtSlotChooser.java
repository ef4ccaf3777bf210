package org.mixgrid.pce;

import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps a policy to one first slot, where a client's laser is. Its candidates have one segment. */
final class AtSlotChooser extends Chooser {
  private final Chooser policy;
  private final PolicyState state;

  AtSlotChooser(Chooser policy, PolicyState state, int slot) {
    this.policy = policy;
    this.state = state;
    firstSlots[0] = slot;
  }

  @Override
  @Nullable Candidate choose(Candidate[] candidates) {
    return Stream.of(candidates)
        .filter(this::place)
        .min(Comparator.comparingDouble(this::rank))
        .orElse(null);
  }

  @Override
  boolean place(Candidate candidate) {
    return state.map().fitsInBand(candidate.firstFootprint(), firstSlots[0])
        && Placement.of(candidate, firstSlots, state) != null;
  }

  @Override
  int pickAmong(Candidate candidate, int segment, long[] allowed) {
    return firstSlots[0];
  }

  @Override
  double rank(Candidate candidate) {
    return policy.rank(candidate);
  }

  @Override
  String describe(double rank) {
    return policy.describe(rank);
  }

  @Override
  String name() {
    return policy.name();
  }
}
