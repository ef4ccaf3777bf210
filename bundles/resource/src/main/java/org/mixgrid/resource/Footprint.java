package org.mixgrid.resource;

/**
 * The slots that a segment holds on each of its spectra, counted from its first slot. Immutable.
 */
public final class Footprint {
  private static final long EVERY_SLOT = -1L;
  private static final long EVERY_CHANNEL = 0x1111_1111_1111_1111L;

  final int[] spectra;
  final int[] widths;
  final long allowedStarts;
  final int widest;
  final int total;

  /**
   * Keeps the arrays.
   *
   * @param aligned whether the first slot must be the first of a 50 GHz channel
   */
  public Footprint(int[] spectra, int[] widths, boolean aligned) {
    this.spectra = spectra;
    this.widths = widths;
    allowedStarts = aligned ? EVERY_CHANNEL : EVERY_SLOT;
    int max = 0;
    int sum = 0;
    for (int width : widths) {
      max = Math.max(max, width);
      sum += width;
    }
    widest = max;
    total = sum;
  }

  public int hops() {
    return spectra.length;
  }

  public int spectrum(int hop) {
    return spectra[hop];
  }

  public int width(int hop) {
    return widths[hop];
  }

  public boolean isAligned() {
    return allowedStarts == EVERY_CHANNEL;
  }
}
