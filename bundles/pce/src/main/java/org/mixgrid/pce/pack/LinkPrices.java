package org.mixgrid.pce.pack;

import java.util.stream.IntStream;
import org.mixgrid.api.policy.CandidatePath;
import org.mixgrid.api.policy.NetworkSpectrum;
import org.mixgrid.api.policy.SegmentShape;

/** What a slot costs on each link: more, the fuller the link is. */
final class LinkPrices {
  private static final double WHEN_FULL = 0.62;
  private static final double STEEPNESS = 2.7;
  private static final int STEPS = 1024;
  private static final double[] BY_FREE_SHARE =
      IntStream.rangeClosed(0, STEPS)
          .mapToDouble(free -> WHEN_FULL * StrictMath.exp(-STEEPNESS * free / STEPS))
          .toArray();

  private LinkPrices() {}

  /** Of all the slots that a candidate holds; infinite as soon as it is more than {@code most}. */
  static double of(CandidatePath candidate, NetworkSpectrum spectrum, double most) {
    double price = 0;
    for (int segment = 0; segment < candidate.segmentCount(); segment++) {
      SegmentShape shape = candidate.segment(segment);
      for (int hop = 0; hop < shape.hops(); hop++) {
        int fibre = shape.fibre(hop);
        int freeShare =
            STEPS * spectrum.freeSlots(fibre) / Math.max(1, spectrum.usableSlots(fibre));
        price += shape.width(hop) * BY_FREE_SHARE[freeShare];
        if (price > most) {
          return Double.POSITIVE_INFINITY;
        }
      }
    }
    return price;
  }
}
