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

  /** These shifts leave the bits at which a whole run starts. */
  private final int shift1;

  private final int shift2;
  private final int shift4;
  private final int shift8;
  private final int shift16;

  /** The first slots from which its run reaches the window. */
  private final long reaching;

  /** All bits, unless it must start at a channel. */
  private final long anySlot;

  Watched(SegmentShape shape) {
    this.shape = shape;
    hops = shape.hops();
    run = Math.min(shape.widest(), WINDOW_BIT);
    fibre0 = shape.fibre(0);
    fibre1 = shape.fibre(Math.min(1, hops - 1));
    fibre2 = shape.fibre(Math.min(2, hops - 1));
    fibre3 = shape.fibre(Math.min(3, hops - 1));
    shift1 = shiftFrom(1);
    shift2 = shiftFrom(2);
    shift4 = shiftFrom(4);
    shift8 = shiftFrom(8);
    shift16 = shiftFrom(16);
    reaching = -1L << WINDOW_BIT - run + 1;
    anySlot = shape.step() == 1 ? -1L : 0;
  }

  /** Doubles a length that is known to be free, but not beyond the run. */
  private int shiftFrom(int length) {
    return Math.max(0, Math.min(length, run - length));
  }

  static int freeBelow(long bits) {
    return Long.numberOfLeadingZeros(~(bits << -WINDOW_BIT));
  }

  static int freeFrom(long bits) {
    return Long.numberOfTrailingZeros(~(bits >>> WINDOW_BIT));
  }

  /**
   * How many of its fits a window would take.
   *
   * @param channels the bits at which channels start
   * @param belowItsEnd the bits below the end of the window
   */
  int fitsLostTo(long[] freeByFibre, long channels, long belowItsEnd) {
    long free =
        freeByFibre[fibre0] & freeByFibre[fibre1] & freeByFibre[fibre2] & freeByFibre[fibre3];
    for (int hop = 4; hop < hops; hop++) {
      free &= freeByFibre[shape.fibre(hop)];
    }
    free &= free >>> shift1;
    free &= free >>> shift2;
    free &= free >>> shift4;
    free &= free >>> shift8;
    free &= free >>> shift16;
    return Long.bitCount(free & reaching & belowItsEnd & (channels | anySlot));
  }
}
