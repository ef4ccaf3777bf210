package org.mixgrid.pce.choice;

import org.mixgrid.api.policy.Fits;
import org.mixgrid.resource.Footprint;
import org.mixgrid.resource.SpectrumMap;

/** Shows spectrum policies where a segment fits. One instance serves call after call. */
final class MapFits implements Fits {
  private final SpectrumMap map;
  private final long[] starts;
  private Footprint footprint = Footprint.EMPTY;
  private int lowest;
  private boolean searched;

  MapFits(SpectrumMap map) {
    this.map = map;
    starts = new long[map.words()];
  }

  MapFits of(Footprint newFootprint, int newLowest) {
    footprint = newFootprint;
    lowest = newLowest;
    searched = false;
    return this;
  }

  /** Shows only some of the fits. */
  MapFits among(Footprint newFootprint, long[] allowed) {
    of(newFootprint, SpectrumMap.nextSetBit(allowed, 0));
    System.arraycopy(allowed, 0, starts, 0, starts.length);
    searched = true;
    return this;
  }

  @Override
  public int lowest() {
    return lowest;
  }

  @Override
  public int next(int slot) {
    return slot <= lowest ? lowest : SpectrumMap.nextSetBit(starts(), slot);
  }

  @Override
  public int count() {
    int count = 0;
    for (long word : starts()) {
      count += Long.bitCount(word);
    }
    return count;
  }

  @Override
  public int get(int index) {
    int left = index;
    for (int word = 0; word < starts.length && left >= 0; word++) {
      long bits = starts()[word];
      if (left < Long.bitCount(bits)) {
        for (; left > 0; left--) {
          bits &= bits - 1;
        }
        return word << 6 | Long.numberOfTrailingZeros(bits);
      }
      left -= Long.bitCount(bits);
    }
    throw new IndexOutOfBoundsException(index);
  }

  @Override
  public int lowestHeldBefore() {
    return searched
        ? map.lowestHeldBefore(footprint, starts)
        : map.lowestFitHeldBefore(footprint, lowest);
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

  private long[] starts() {
    if (!searched) {
      System.arraycopy(map.allFits(footprint), 0, starts, 0, starts.length);
      searched = true;
    }
    return starts;
  }
}
