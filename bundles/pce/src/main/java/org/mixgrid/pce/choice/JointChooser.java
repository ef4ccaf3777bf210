package org.mixgrid.pce.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.policy.Allocation;
import org.mixgrid.api.policy.AllocationPolicy;
import org.mixgrid.api.policy.Allocator;
import org.mixgrid.pce.candidate.Candidate;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.pce.candidate.Placement;
import org.mixgrid.pce.candidate.PolicyState;
import org.mixgrid.resource.SpectrumMap;

/** Asks an allocator, and checks its answer. */
public final class JointChooser extends Chooser {
  private final String name;
  private final CandidateTable table;
  private final PolicyState state;
  private final Allocator allocator;
  private final Question question;
  private @Nullable Allocation answer;

  public JointChooser(AllocationPolicy policy, CandidateTable table, PolicyState state) {
    this.table = table;
    this.state = state;
    name = policy.name();
    allocator = state.allocators().of(policy);
    question = new Question(table, state);
  }

  /** Call this before any question about a request. */
  public void turnTo(int source, int destination, int row) {
    question.isAbout(source, destination, row);
  }

  @Override
  public @Nullable Candidate choose(Candidate[] candidates) {
    answer = candidates.length == 0 ? null : allocator.choose(question.among(candidates));
    return answer == null ? null : checked(answer, candidates);
  }

  private @Nullable Candidate checked(Allocation allocation, Candidate[] candidates) {
    int index = Arrays.asList(candidates).indexOf(allocation.candidate());
    if (index < 0) {
      throw new InvalidInputException(
          "policy: \"" + name + "\" chose a path that is not among the request's candidates");
    }
    Candidate chosen = candidates[index];
    boolean isRestricted =
        state.isLimited() || table.firstSlot() != null || question.allowed != null;
    makeRoomFor(chosen);
    for (int segment = 0; segment < chosen.segmentCount(); segment++) {
      int slot = allocation.firstSlot(segment);
      if (slot < 0
          || !state.map().fitsInBand(chosen.footprint(segment), slot)
          || (isRestricted
              && SpectrumMap.nextSetBit(question.fits(chosen, segment), slot) != slot)) {
        throw misfit(name, slot);
      }
      firstSlots[segment] = slot;
    }
    if (state.isLimited() && Placement.of(chosen, firstSlots, state) == null) {
      // Its slot for one segment has used up what a later one needs, where the lowest does not.
      for (int segment = 0; segment < chosen.segmentCount(); segment++) {
        firstSlots[segment] = SpectrumMap.nextSetBit(question.fits(chosen, segment), 0);
      }
      answer = null;
    }
    return chosen;
  }

  @Override
  public boolean place(Candidate candidate) {
    return choose(new Candidate[] {candidate}) != null;
  }

  @Override
  public int pickAmong(Candidate candidate, int segment, long[] allowed) {
    question.allowed = allowed;
    boolean isPlaced = place(candidate);
    question.allowed = null;
    return isPlaced ? firstSlots[segment] : SpectrumMap.NONE;
  }

  @Override
  public List<Candidate> bestFirst(Candidate[] candidates) {
    List<Candidate> left = new ArrayList<>(List.of(candidates));
    List<Candidate> order = new ArrayList<>();
    for (Candidate next;
        (next = choose(left.toArray(Candidate[]::new))) != null;
        left.remove(next)) {
      order.add(next);
    }
    return order;
  }

  @Override
  public double rank(Candidate candidate) {
    return place(candidate) && answer != null ? answer.score() : Double.NaN;
  }

  @Override
  public String describe(double rank) {
    return Double.isNaN(rank) ? "no score" : String.format(Locale.ROOT, "score %.3f", rank);
  }

  @Override
  public String name() {
    return name;
  }

  /** Tells the allocator of a request, and of where it goes if it is served. */
  public @Nullable Arrival announce(
      Candidate[] candidates, @Nullable Candidate served, int[] slots) {
    Allocation allocation =
        served == null
            ? null
            : isTheAnswer(served, slots)
                ? answer
                : new Allocation(served, Arrays.copyOf(slots, served.segmentCount()));
    allocator.arrived(question.among(candidates), allocation);
    return allocation == null ? null : new Arrival(allocator, allocation);
  }

  private boolean isTheAnswer(Candidate served, int[] slots) {
    return answer != null
        && answer.candidate() == served
        && served.segmentCount() == 1
        && answer.firstSlot(0) == slots[0];
  }
}
