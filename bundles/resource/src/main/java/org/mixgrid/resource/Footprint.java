package org.mixgrid.resource;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.api.policy.SegmentShape;

/**
 * The slots that a segment holds on each of its spectra, counted from its first slot. Immutable.
 */
public final class Footprint implements SegmentShape {
  static final int WIDTH_BITS = 14;
  static final int SHIFT_BITS = 6;
  static final int LAST_STEP = Integer.MIN_VALUE;

  private static final long EVERY_SLOT = -1L;
  static final long EVERY_CHANNEL = 0x1111_1111_1111_1111L;
  private static final int[] NO_STEPS = {};

  /** Stands in where there is no footprint. */
  public static final Footprint EMPTY = new Footprint(new int[1], new int[1], true);

  /** For each hop, its spectrum above {@link #WIDTH_BITS} and its width below. */
  final int[] holds;

  /**
   * The search, as steps of one shape: AND in a spectrum's free bits, then AND the result with
   * itself shifted down. Each has its spectrum above {@link #SHIFT_BITS} and its shift below. A
   * link enters when the shifts still to come add up to its width less one, so links of all widths
   * share one pass. The last step has {@link #LAST_STEP} set.
   */
  final int[] steps;

  // The first three holds again. A shorter path repeats its last, which changes nothing.
  final int hold0;
  final int hold1;
  final int hold2;
  final int hops;
  final long allowedStarts;
  final int total;
  final int widest;

  private final int hash;
  final boolean fitsInAWord;

  /** Whether each window lies within the channel that it begins. */
  final boolean fitsInAChannel;

  /**
   * With a width for each spectrum.
   *
   * @param aligned whether the first slot must be the first of a 50 GHz channel
   */
  public Footprint(int[] spectra, int[] widths, boolean aligned) {
    allowedStarts = aligned ? EVERY_CHANNEL : EVERY_SLOT;
    holds = new int[spectra.length];
    int widest = 0;
    int sum = 0;
    int mixes = 0;
    for (int hop = 0; hop < holds.length; hop++) {
      holds[hop] = spectra[hop] << WIDTH_BITS | widths[hop];
      widest = Math.max(widest, widths[hop]);
      sum += widths[hop];
      int mixed = holds[hop] * 0x9E3779B1;
      mixes += mixed ^ mixed >>> 15;
    }
    total = sum;
    this.widest = widest;

    hash = mixes;
    hops = holds.length;
    hold0 = holds[0];
    hold1 = holds[Math.min(1, hops - 1)];
    hold2 = holds[Math.min(2, hops - 1)];
    fitsInAWord = widest <= Long.SIZE;
    fitsInAChannel = aligned && widest <= SlotRange.SLOTS_PER_CHANNEL;
    steps = fitsInAWord && !fitsInAChannel ? steps(spectra, widths, widest) : NO_STEPS;
  }

  private static int[] steps(int[] spectra, int[] widths, int widest) {
    int[] steps = new int[spectra.length + 8];
    int count = 0;
    for (int width = widest, narrower; width > 0; width = narrower) {
      narrower = 0;
      // Room for the links that are left, and for the six doublings of a full word.
      steps =
          steps.length >= count + spectra.length + 6
              ? steps
              : Arrays.copyOf(steps, count + spectra.length + 6);
      for (int hop = 0; hop < spectra.length; hop++) {
        if (widths[hop] == width) {
          steps[count++] = spectra[hop] << SHIFT_BITS;
        } else if (widths[hop] < width) {
          narrower = Math.max(narrower, widths[hop]);
        }
      }
      // The shifts ride on the last link's step and on repeats of it, which change nothing.
      int last = steps[count - 1];
      int run = width - Math.max(narrower, 1) + 1;
      for (int have = 1, shift; have < run; have += shift) {
        shift = Math.min(have, run - have);
        steps[have == 1 ? count - 1 : count++] = last | shift;
      }
    }
    steps[count - 1] |= LAST_STEP;
    return Arrays.copyOf(steps, count);
  }

  @Override
  public int hops() {
    return hops;
  }

  public int spectrum(int hop) {
    return holds[hop] >>> WIDTH_BITS;
  }

  @Override
  public int fibre(int hop) {
    return spectrum(hop);
  }

  @Override
  public int width(int hop) {
    return holds[hop] & (1 << WIDTH_BITS) - 1;
  }

  /** Brings what a search reads into the CPU's cache. The result means nothing. */
  public int prefetch() {
    return steps.length + holds.length;
  }

  public boolean isAligned() {
    return allowedStarts == EVERY_CHANNEL;
  }

  @Override
  public int step() {
    return isAligned() ? SlotRange.SLOTS_PER_CHANNEL : 1;
  }

  @Override
  public int widest() {
    return widest;
  }

  @Override
  public int totalWidth() {
    return total;
  }

  /** Footprints are equal if they hold the same, in either direction. */
  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Footprint that)
        || hash != that.hash
        || hops != that.hops
        || allowedStarts != that.allowedStarts) {
      return false;
    }
    boolean forwards = true;
    boolean backwards = true;
    for (int hop = 0; hop < hops; hop++) {
      forwards &= holds[hop] == that.holds[hop];
      backwards &= holds[hop] == that.holds[hops - 1 - hop];
    }
    return forwards || backwards;
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
