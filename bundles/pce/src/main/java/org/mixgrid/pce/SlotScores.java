package org.mixgrid.pce;

import org.mixgrid.resource.Footprint;
import org.mixgrid.resource.SpectrumMap;

/** Finds the first slot at which one segment does the least harm. */
final class SlotScores {
  /** For a window at the top of the band, so that the top stays clear for wide requests. */
  private static final double HEIGHT = 0.075;

  /** For a window that does not start at a multiple of its width. */
  private static final double MISALIGNED = 0.02;

  /** For each free slot that it leaves beside it, on each link. */
  private static final double OPEN_SIDE = 0.012;

  /** Only this many first slots, the best by the harms above, are checked against the watchlist. */
  private static final int FINALISTS = 4;

  private final SpectrumMap map;
  private final Watchlist watchlist;
  private final int[] slots = new int[FINALISTS + 1];
  private final double[] harms = new double[FINALISTS + 1];
  private int finalists;
  private int bestSlot;

  SlotScores(PolicyState state) {
    map = state.map();
    watchlist = state.watchlist();
  }

  /** The least harm, at {@link #bestSlot}; infinite if no fit does less than {@code toBeat}. */
  double leastHarm(Footprint footprint, double toBeat) {
    return leastHarm(footprint, map.allFits(footprint), toBeat);
  }

  /** Among some of the fits. */
  double leastHarm(Footprint footprint, long[] fits, double toBeat) {
    findFinalists(footprint, fits, toBeat);
    if (finalists == 0) {
      return Double.POSITIVE_INFINITY;
    }
    watchlist.focusOn(footprint);
    double least = toBeat;
    for (int index = 0; index < finalists && harms[index] < least; index++) {
      double enough = least - harms[index];
      double loss = watchlist.loss(map, slots[index], enough);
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
  private void findFinalists(Footprint footprint, long[] fits, double toBeat) {
    int step = footprint.step();
    double size = footprint.totalWidth() / watchlist.meanWidth();
    double perSlot = HEIGHT * size / Math.max(1, map.unreservedSlots(footprint.spectrum(0)));
    double bar = toBeat;
    finalists = 0;
    for (int word = 0; word < fits.length && perSlot * word * Long.SIZE < bar; word++) {
      long below = fits[word] << step | (word == 0 ? 0 : fits[word - 1] >>> -step);
      long above = fits[word] >>> step | (word + 1 == fits.length ? 0 : fits[word + 1] << -step);
      for (long ends = fits[word] & ~(below & above); ends != 0; ends &= ends - 1) {
        int slot = word << 6 | Long.numberOfTrailingZeros(ends);
        double harm =
            perSlot * slot
                + MISALIGNED * size * Integer.signum(slot % footprint.widest())
                + OPEN_SIDE * openSides(footprint, slot);
        if (harm < bar) {
          addFinalist(slot, harm);
          bar = finalists == FINALISTS ? harms[FINALISTS - 1] : bar;
        }
      }
    }
  }

  private int openSides(Footprint footprint, int slot) {
    int open = 0;
    for (int hop = 0; hop < footprint.hops(); hop++) {
      int spectrum = footprint.spectrum(hop);
      open += map.freeBit(spectrum, slot - 1) + map.freeBit(spectrum, slot + footprint.width(hop));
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
