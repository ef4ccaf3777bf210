package org.mixgrid.api.policy;

/**
 * An {@link Allocator}'s answer. It is equal only to itself, so it can be the key to what is known
 * of a lightpath.
 */
public final class Allocation {
  private final CandidatePath candidate;
  private final int[] firstSlots;
  private final double score;

  /** With a first slot for each segment. */
  public Allocation(CandidatePath candidate, int... firstSlots) {
    this(candidate, firstSlots, Double.NaN);
  }

  /** With a score for dry runs to show; the lower, the better. */
  public Allocation(CandidatePath candidate, int[] firstSlots, double score) {
    if (firstSlots.length != candidate.segmentCount()) {
      throw new IllegalArgumentException(
          firstSlots.length + " first slots for " + candidate.segmentCount() + " segments");
    }
    this.candidate = candidate;
    this.firstSlots = firstSlots.clone();
    this.score = score;
  }

  public CandidatePath candidate() {
    return candidate;
  }

  public int firstSlot(int segment) {
    return firstSlots[segment];
  }

  /** NaN if it has none. */
  public double score() {
    return score;
  }
}
