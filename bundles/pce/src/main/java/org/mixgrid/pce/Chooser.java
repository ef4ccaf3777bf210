package org.mixgrid.pce;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mixgrid.resource.Footprint;

/** The part of a policy that picks one candidate and its first slots. It never changes the map. */
abstract class Chooser {
  /** The first slot of each segment of the candidate that was last chosen or placed. */
  int[] firstSlots = new int[4];

  /** Given the usable candidates, fewest segments first; null if none fits. */
  abstract @Nullable Candidate choose(Candidate[] candidates);

  /** Picks the first slots of one candidate, if it fits. */
  abstract boolean place(Candidate candidate);

  /** Picks one of some first slots at which a segment fits, of which there is one at least. */
  abstract int pickAmong(Footprint footprint, long[] allowed);

  /** Of the feasible candidates with the fewest segments, the lowest rank is chosen. */
  abstract double rank(Candidate candidate);

  abstract String describe(double rank);

  /** What does the ranking, for dry runs. */
  abstract String name();

  final void makeRoomFor(Candidate candidate) {
    if (firstSlots.length < candidate.segmentCount()) {
      firstSlots = Arrays.copyOf(firstSlots, candidate.segmentCount());
    }
  }
}
