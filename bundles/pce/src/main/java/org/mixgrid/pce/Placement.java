package org.mixgrid.pce;

import java.util.Arrays;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.resource.SpectrumMap;

/** A candidate at its first slots, one for each segment. */
public record Placement(Candidate candidate, int[] firstSlots) {
  public Placement {
    firstSlots = Arrays.copyOf(firstSlots, candidate.segmentCount());
  }

  public Lightpath lightpath() {
    return candidate.at(firstSlots);
  }

  public void take(SpectrumMap map) {
    for (int segment = 0; segment < firstSlots.length; segment++) {
      map.take(candidate.footprint(segment), firstSlots[segment]);
    }
  }

  public void release(SpectrumMap map) {
    for (int segment = 0; segment < firstSlots.length; segment++) {
      map.release(candidate.footprint(segment), firstSlots[segment]);
    }
  }
}
