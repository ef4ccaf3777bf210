package org.mixgrid.pce.pack;

import org.mixgrid.api.policy.SegmentShape;

/**
 * One shape that requests have wanted. Its fits are counted as if every link needed its widest
 * width.
 */
final class Watched {
  /**
   * The bit at which a window starts, among the 64 slots that are looked at. Longer runs would not
   * show there.
   */
  static final int WINDOW_BIT = 24;

  final SegmentShape shape;
  final int run;
  double gbps;
  int requests;
  boolean matters;
  double lossPerFit;

  // A shorter shape repeats its last fibre, which changes nothing.
  private final int fibre0;
  private final int fibre1;
  private final int fibre2;
  private final int fibre3;
  private final int hops;

  /** Of its step, to the base 2. */
  private final int logStep;

  Watched(SegmentShape shape) {
    this.shape = shape;
    hops = shape.hops();
    run = Math.min(shape.widest(), WINDOW_BIT);
    fibre0 = shape.fibre(0);
    fibre1 = shape.fibre(Math.min(1, hops - 1));
    fibre2 = shape.fibre(Math.min(2, hops - 1));
    fibre3 = shape.fibre(Math.min(3, hops - 1));
    logStep = Integer.numberOfTrailingZeros(shape.step());
  }

  static int freeBelow(long bits) {
    return Long.numberOfLeadingZeros(~(bits << -WINDOW_BIT));
  }

  static int freeFrom(long bits) {
    return Long.numberOfTrailingZeros(~(bits >>> WINDOW_BIT));
  }

  /** How many of its fits a window would take, of those in the gap in which the window starts. */
  int fitsLostTo(long[] freeByFibre, int firstSlot, int width) {
    long free =
        freeByFibre[fibre0] & freeByFibre[fibre1] & freeByFibre[fibre2] & freeByFibre[fibre3];
    for (int hop = 4; hop < hops; hop++) {
      free &= freeByFibre[shape.fibre(hop)];
    }
    int beforeTheFirst = firstSlot - 1 - least(freeBelow(free), run - 1);
    int last = firstSlot + least(freeFrom(free) - run, width - 1);
    int fits = (last >> logStep) - (beforeTheFirst >> logStep);
    return fits & ~(fits >> 31);
  }

  /** Without a branch, which would go either way by chance. */
  private static int least(int one, int other) {
    return other + ((one - other) & (one - other) >> 31);
  }
}
