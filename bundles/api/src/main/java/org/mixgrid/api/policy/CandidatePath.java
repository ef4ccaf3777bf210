package org.mixgrid.api.policy;

import java.util.OptionalDouble;

/**
 * A route with its segments, between which lie regenerators. Immutable. Mixgrid implements this.
 */
public interface CandidatePath extends Route {
  int segmentCount();

  SegmentShape segment(int index);

  /** The GSNR margin of a segment's mode; absent if its reach is a table of km. */
  OptionalDouble marginDb(int segment);
}
