package org.mixgrid.pce.choice;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.pce.candidate.Candidate;

/** The part of a policy that picks one candidate and its first slots. It never changes the map. */
public abstract class Chooser {
  /** The first slot of each segment of the candidate that was last chosen or placed. */
  public int[] firstSlots = new int[4];

  /** Given the usable candidates, fewest segments first; null if none fits. */
  public abstract @Nullable Candidate choose(Candidate[] candidates);

  /** Picks the first slots of one candidate, if it fits. */
  public abstract boolean place(Candidate candidate);

  /** Picks one of some first slots at which a segment fits, of which there is one at least. */
  public abstract int pickAmong(Candidate candidate, int segment, long[] allowed);

  /** In the order of the policy's liking. Some may not fit. */
  public List<Candidate> bestFirst(Candidate[] candidates) {
    Map<Candidate, Double> ranks =
        Stream.of(candidates).collect(Collectors.toMap(each -> each, this::rank));
    return Stream.of(candidates)
        .sorted(Comparator.comparingInt(Candidate::segmentCount).thenComparing(ranks::get))
        .toList();
  }

  /** Of the feasible candidates with the fewest segments, the lowest rank is chosen. */
  public abstract double rank(Candidate candidate);

  public abstract String describe(double rank);

  /** What does the ranking, for dry runs. */
  public abstract String name();

  static InvalidInputException misfit(String policy, int slot) {
    return new InvalidInputException(
        "policy: \"%s\" chose slot %s, where the lightpath does not fit".formatted(policy, slot));
  }

  final void makeRoomFor(Candidate candidate) {
    if (firstSlots.length < candidate.segmentCount()) {
      firstSlots = Arrays.copyOf(firstSlots, candidate.segmentCount());
    }
  }
}
