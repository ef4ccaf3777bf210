package org.mixgrid.api.policy;

import java.util.List;
import java.util.random.RandomGenerator;

/**
 * What an {@link Allocator} is asked. It is valid only during the call. Mixgrid implements this.
 */
public interface AllocationRequest {
  String source();

  String destination();

  /** The rate of its row in the catalogue; 0 for bare spectrum. */
  double gbps();

  /**
   * Those within reach, whether or not they have room: fewest segments first, and then lowest cost.
   */
  List<? extends CandidatePath> candidates();

  /**
   * A bit for each first slot that a segment of a candidate may take now, as {@link
   * java.util.BitSet#valueOf(long[])} reads them. The next call overwrites the array.
   */
  long[] fits(CandidatePath candidate, int segment);

  NetworkSpectrum spectrum();

  /** Seeded apart from the traffic, so that runs can be repeated. */
  RandomGenerator random();
}
