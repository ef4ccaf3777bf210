package org.mixgrid.pce.pack;

import org.mixgrid.api.policy.NetworkSpectrum;
import org.mixgrid.api.policy.SegmentShape;

/** Finds the first slot at which one segment does the least harm. */
final class SlotScores {
  /** For a window at the top of the band, so that the top stays clear for wide requests. */
  private static final double HEIGHT = 0.1;

  /** For a window that does not start at a multiple of its width. */
  private static final double MISALIGNED = 0.03;

  /** For each free slot that it leaves beside it, on each link. */
  private static final double OPEN_SIDE = 0.012;

  /** Only this many first slots, the best by the harms above, are checked against the watchlist. */
  private static final int FINALISTS = 3;

  private final Watchlist watchlist;
  private final int[] slots = new int[FINALISTS + 1];
  private final double[] harms = new double[FINALISTS + 1];
  private int finalists;
  private int bestSlot;

  SlotScores(Watchlist watchlist) {
    this.watchlist = watchlist;
  }

  /** The least harm, at {@link #bestSlot}; infinite if no fit does less than {@code toBeat}. */
  double leastHarm(NetworkSpectrum spectrum, SegmentShape shape, long[] fits, double toBeat) {
    findFinalists(spectrum, shape, fits, toBeat);
    double least = toBeat;
    for (int index = 0; index < finalists && harms[index] < least; index++) {
      double enough = least - harms[index];
      double loss = watchlist.loss(spectrum, shape, slots[index], enough);
      if (loss < enough) {
        least = harms[index] + loss;
        bestSlot = slots[index];
      }
    }
    return least < toBeat ? least : Double.POSITIVE_INFINITY;
  }

  int bestSlot() {
    return bestSlot;
  }

  /** Looks only at the two ends of each gap, since a window in the middle would split it. */
  private void findFinalists(
      NetworkSpectrum spectrum, SegmentShape shape, long[] fits, double toBeat) {
    int step = shape.step();
    double size = shape.totalWidth() / watchlist.meanWidth();
    double perSlot = HEIGHT * size / Math.max(1, spectrum.usableSlots(shape.fibre(0)));
    double bar = toBeat;
    finalists = 0;
    for (int word = 0; word < fits.length && perSlot * word * Long.SIZE < bar; word++) {
      long below = fits[word] << step | (word == 0 ? 0 : fits[word - 1] >>> -step);
      long above = fits[word] >>> step | (word + 1 == fits.length ? 0 : fits[word + 1] << -step);
      for (long ends = fits[word] & ~(below & above); ends != 0; ends &= ends - 1) {
        int slot = word << 6 | Long.numberOfTrailingZeros(ends);
        double harm = perSlot * slot + MISALIGNED * size * Integer.signum(slot % shape.widest());
        harm += harm < bar ? OPEN_SIDE * openSides(spectrum, shape, slot) : 0;
        if (harm < bar) {
          addFinalist(slot, harm);
          bar = finalists == FINALISTS ? harms[FINALISTS - 1] : bar;
        }
      }
    }
  }

  private static int openSides(NetworkSpectrum spectrum, SegmentShape shape, int slot) {
    int open = 0;
    for (int hop = 0; hop < shape.hops(); hop++) {
      open +=
          Long.bitCount(
              spectrum.freeBits(shape.fibre(hop), slot - 1) & (1 | 2L << shape.width(hop)));
    }
    return open;
  }

  private void addFinalist(int slot, double harm) {
    int at = finalists;
    for (; at > 0 && harms[at - 1] > harm; at--) {
      slots[at] = slots[at - 1];
      harms[at] = harms[at - 1];
    }
    slots[at] = slot;
    harms[at] = harm;
    finalists = Math.min(finalists + 1, FINALISTS);
  }
}
