package org.mixgrid.pce;

import org.mixgrid.api.policy.Fits;
import org.mixgrid.resource.Footprint;
import org.mixgrid.resource.SpectrumMap;

/** Shows spectrum policies where a segment fits. */
record MapFits(SpectrumMap map, Footprint footprint, int lowest) implements Fits {
  @Override
  public int next(int slot) {
    return slot <= lowest ? lowest : map.nextFit(footprint, slot);
  }

  @Override
  public int count() {
    int count = 0;
    for (int word = lowest >> 6; word < map.words(); word++) {
      count += Long.bitCount(map.fitsInWord(footprint, word));
    }
    return count;
  }

  @Override
  public int get(int index) {
    int left = index;
    for (int word = lowest >> 6; word < map.words() && left >= 0; word++) {
      long starts = map.fitsInWord(footprint, word);
      if (left < Long.bitCount(starts)) {
        for (; left > 0; left--) {
          starts &= starts - 1;
        }
        return word << 6 | Long.numberOfTrailingZeros(starts);
      }
      left -= Long.bitCount(starts);
    }
    throw new IndexOutOfBoundsException(index);
  }

  @Override
  public int lowestHeldBefore() {
    return map.nextFitHeldBefore(footprint, lowest);
  }

  @Override
  public int hops() {
    return footprint.hops();
  }

  @Override
  public int heldSlots(int hop) {
    return footprint.width(hop);
  }

  @Override
  public boolean isFree(int hop, int slot) {
    return map.isFree(footprint.spectrum(hop), slot);
  }
}
