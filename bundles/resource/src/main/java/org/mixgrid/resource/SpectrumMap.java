package org.mixgrid.resource;

import java.util.Arrays;
import java.util.BitSet;
import org.mixgrid.api.network.Link;
import org.mixgrid.topology.Topology;

/**
 * The free slots of every spectrum as bits, searched 64 first slots at a time. It also remembers
 * which slots have ever been held. For one thread at a time.
 */
public final class SpectrumMap {
  /** What a search returns when it finds nothing. */
  public static final int NONE = -1;

  private final int words;

  /** One more than {@code words}: a last word of zeros ends every run without a bounds test. */
  private final int stride;

  private final long[] free;
  private final long[] heldBefore;
  private final int[] unreserved;
  private long held;

  public SpectrumMap(Topology topology) {
    int mostSlots = topology.network().links().stream().mapToInt(Link::slots).max().orElse(1);
    words = (mostSlots + 63) >> 6;
    stride = words + 1;
    free = new long[topology.spectrumCount() * stride];
    heldBefore = new long[free.length];
    unreserved = new int[topology.spectrumCount()];
    for (int spectrum = 0; spectrum < unreserved.length; spectrum++) {
      Link link = topology.linkOfSpectrum(spectrum);
      BitSet usable = new BitSet();
      usable.set(0, link.slots());
      link.reserved().forEach(range -> usable.clear(range.firstSlot(), range.end()));
      long[] bits = usable.toLongArray();
      System.arraycopy(bits, 0, free, spectrum * stride, bits.length);
      unreserved[spectrum] = usable.cardinality();
    }
  }

  /** The number of 64-slot words in a spectrum. */
  public int words() {
    return words;
  }

  public long heldSlots() {
    return held;
  }

  public int unreservedSlots(int spectrum) {
    return unreserved[spectrum];
  }

  public long unreservedSlots() {
    return Arrays.stream(unreserved).asLongStream().sum();
  }

  public int freeSlots(int spectrum) {
    int count = 0;
    for (int word = spectrum * stride, end = word + words; word < end; word++) {
      count += Long.bitCount(free[word]);
    }
    return count;
  }

  public boolean isFree(int spectrum, int slot) {
    return isSet(free, spectrum, slot, 1);
  }

  public boolean isFree(int spectrum, int firstSlot, int slots) {
    return isSet(free, spectrum, firstSlot, slots);
  }

  public boolean fits(Footprint footprint, int firstSlot) {
    return (footprint.allowedStarts >>> firstSlot & 1) != 0 && isSet(free, footprint, firstSlot);
  }

  /**
   * The lowest first slot at or above {@code from} at which the footprint fits, or {@link #NONE}.
   */
  public int nextFit(Footprint footprint, int from) {
    long above = -1L << from;
    for (int word = from >> 6; word < words; word++, above = -1L) {
      long starts = starts(free, footprint, word) & above;
      if (starts != 0) {
        return word << 6 | Long.numberOfTrailingZeros(starts);
      }
    }
    return NONE;
  }

  /** As {@link #nextFit} from a slot that fits, but only over slots that have been held before. */
  public int nextFitHeldBefore(Footprint footprint, int fit) {
    if (isSet(heldBefore, footprint, fit)) {
      return fit;
    }
    long above = -1L << fit;
    for (int word = fit >> 6; word < words; word++, above = -1L) {
      long starts = starts(heldBefore, footprint, word) & above;
      if (starts != 0 && (starts &= starts(free, footprint, word)) != 0) {
        return word << 6 | Long.numberOfTrailingZeros(starts);
      }
    }
    return NONE;
  }

  /** A bit for each of the first slots {@code 64 × word} and up at which the footprint fits. */
  public long fitsInWord(Footprint footprint, int word) {
    return starts(free, footprint, word);
  }

  /** Holds a footprint, which must fit there. */
  public void take(Footprint footprint, int firstSlot) {
    for (int hop = 0; hop < footprint.spectra.length; hop++) {
      take(footprint.spectra[hop], firstSlot, footprint.widths[hop]);
    }
  }

  /** Frees a footprint, which must be held there. */
  public void release(Footprint footprint, int firstSlot) {
    for (int hop = 0; hop < footprint.spectra.length; hop++) {
      release(footprint.spectra[hop], firstSlot, footprint.widths[hop]);
    }
  }

  void take(int spectrum, int firstSlot, int slots) {
    for (int slot = firstSlot, end = firstSlot + slots; slot < end; slot = (slot | 63) + 1) {
      long mask = maskInWord(slot, end);
      free[spectrum * stride + (slot >> 6)] &= ~mask;
      heldBefore[spectrum * stride + (slot >> 6)] |= mask;
    }
    held += slots;
  }

  void release(int spectrum, int firstSlot, int slots) {
    for (int slot = firstSlot, end = firstSlot + slots; slot < end; slot = (slot | 63) + 1) {
      free[spectrum * stride + (slot >> 6)] |= maskInWord(slot, end);
    }
    held -= slots;
  }

  /** Takes over what another map remembers of one of its spectra. */
  void inheritHistory(int spectrum, SpectrumMap other, int otherSpectrum) {
    for (int word = 0; word < Math.min(words, other.words); word++) {
      heldBefore[spectrum * stride + word] |= other.heldBefore[otherSpectrum * other.stride + word];
    }
  }

  private long starts(long[] bits, Footprint footprint, int word) {
    long starts = footprint.allowedStarts;
    for (int hop = 0; hop < footprint.spectra.length && starts != 0; hop++) {
      int base = footprint.spectra[hop] * stride;
      // A window wider than a word is one run of up to 64 slots in each following word.
      for (int at = word, left = footprint.widths[hop]; left > 0; at++, left -= 64) {
        starts &=
            at < words ? runStarts(bits[base + at], bits[base + at + 1], Math.min(left, 64)) : 0;
      }
    }
    return starts;
  }

  /**
   * The bits of {@code low} at which a run of up to 64 set bits starts; it may go on in {@code
   * high}.
   */
  private static long runStarts(long low, long high, int length) {
    for (int have = 1; have < length; ) {
      int step = Math.min(have, length - have);
      low &= low >>> step | high << -step;
      high &= high >>> step;
      have += step;
    }
    return low;
  }

  private boolean isSet(long[] bits, Footprint footprint, int firstSlot) {
    for (int hop = 0; hop < footprint.spectra.length; hop++) {
      if (!isSet(bits, footprint.spectra[hop], firstSlot, footprint.widths[hop])) {
        return false;
      }
    }
    return true;
  }

  private boolean isSet(long[] bits, int spectrum, int firstSlot, int slots) {
    if (firstSlot < 0 || firstSlot > (words << 6) - slots) {
      return false;
    }
    for (int slot = firstSlot, end = firstSlot + slots; slot < end; slot = (slot | 63) + 1) {
      if ((~bits[spectrum * stride + (slot >> 6)] & maskInWord(slot, end)) != 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * The bits for the slots from {@code slot} up to {@code end} that lie in the word of {@code
   * slot}.
   */
  private static long maskInWord(int slot, int end) {
    return -1L >>> -Math.min(end - slot, 64) << slot;
  }
}
