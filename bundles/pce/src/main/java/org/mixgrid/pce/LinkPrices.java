package org.mixgrid.pce;

import java.util.stream.IntStream;
import org.mixgrid.resource.Footprint;
import org.mixgrid.resource.SpectrumMap;

/**
 * What a slot costs on each link: more, the fuller the link is. Each is worked out on first use.
 */
final class LinkPrices {
  private static final double WHEN_FULL = 0.62;
  private static final double STEEPNESS = 2.7;
  private static final int STEPS = 1024;
  private static final double[] BY_FREE_SHARE =
      IntStream.rangeClosed(0, STEPS)
          .mapToDouble(free -> WHEN_FULL * StrictMath.exp(-STEEPNESS * free / STEPS))
          .toArray();

  private final SpectrumMap map;
  private final double[] prices;
  private final long[] pricedIn;
  private long round;

  LinkPrices(SpectrumMap map) {
    this.map = map;
    prices = new double[map.spectra()];
    pricedIn = new long[map.spectra()];
  }

  /** Call this whenever the map may have changed. */
  void forget() {
    round++;
  }

  /** Of all the slots that a candidate holds. */
  double of(Candidate candidate) {
    double price = of(candidate.firstFootprint());
    for (int segment = 1; segment < candidate.segmentCount(); segment++) {
      price += of(candidate.footprint(segment));
    }
    return price;
  }

  private double of(Footprint footprint) {
    double price = 0;
    for (int hop = 0; hop < footprint.hops(); hop++) {
      int spectrum = footprint.spectrum(hop);
      if (pricedIn[spectrum] != round) {
        pricedIn[spectrum] = round;
        prices[spectrum] =
            BY_FREE_SHARE[
                STEPS * map.freeSlots(spectrum) / Math.max(1, map.unreservedSlots(spectrum))];
      }
      price += footprint.width(hop) * prices[spectrum];
    }
    return price;
  }
}
