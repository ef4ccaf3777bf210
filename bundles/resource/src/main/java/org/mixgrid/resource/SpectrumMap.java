package org.mixgrid.resource;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.topology.Topology;

/**
 * The free slots of every spectrum as bits, and which slots have ever been held. For one thread at
 * a time.
 *
 * <p>A simulation spends most of its time here, and mostly on mispredicted branches. So a search
 * works on a whole block of words in registers, with no early exit, and a window is always written
 * to two words, whether or not it reaches the second.
 */
public final class SpectrumMap {
  /** What a search returns when it finds nothing. */
  public static final int NONE = -1;

  /** 448 slots: the usual 400 in one block, and with the word after it in one cache line. */
  private static final int BLOCK_WORDS = 7;

  private static final int WIDTH_MASK = (1 << Footprint.WIDTH_BITS) - 1;

  private final int words;

  /** One more than {@code words}: a last word of zeros ends every run without a bounds test. */
  private final int stride;

  private final long[] free;
  private final long[] heldBefore;
  private final long[] scratch;
  private final long[] otherScratch;
  private final int[] unreserved;
  private long held;

  public SpectrumMap(Topology topology) {
    int mostSlots = topology.network().links().stream().mapToInt(Link::slots).max().orElse(1);
    words = ((mostSlots - 1) / (BLOCK_WORDS * Long.SIZE) + 1) * BLOCK_WORDS;
    stride = words + 1;
    free = new long[topology.spectrumCount() * stride];
    heldBefore = new long[free.length];
    scratch = new long[words];
    otherScratch = new long[words];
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

  private SpectrumMap(SpectrumMap other) {
    words = other.words;
    stride = other.stride;
    free = other.free.clone();
    heldBefore = other.heldBefore.clone();
    scratch = new long[words];
    otherScratch = new long[words];
    unreserved = other.unreserved;
    held = other.held;
  }

  public SpectrumMap copy() {
    return new SpectrumMap(this);
  }

  /** The number of 64-slot words in a spectrum. */
  public int words() {
    return words;
  }

  public int spectra() {
    return unreserved.length;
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
    for (int at = spectrum * stride, end = at + words; at < end; at += BLOCK_WORDS) {
      count +=
          Long.bitCount(free[at])
              + Long.bitCount(free[at + 1])
              + Long.bitCount(free[at + 2])
              + Long.bitCount(free[at + 3])
              + Long.bitCount(free[at + 4])
              + Long.bitCount(free[at + 5])
              + Long.bitCount(free[at + 6]);
    }
    return count;
  }

  /** 1 if a slot is free, else 0. It may lie one before the first word or one after the last. */
  public int freeBit(int spectrum, int slot) {
    return (int) (free[Math.max(0, spectrum * stride + (slot >> 6))] >>> slot) & 1 & ~(slot >> 31);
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

  /** As {@link #fits}, for a slot that may lie anywhere. */
  public boolean fitsInBand(Footprint footprint, int firstSlot) {
    return firstSlot <= words * Long.SIZE - footprint.widest && fits(footprint, firstSlot);
  }

  /** The longest runs of free slots. */
  public List<SlotRange> freeRuns(int spectrum) {
    BitSet bits =
        BitSet.valueOf(Arrays.copyOfRange(free, spectrum * stride, spectrum * stride + words));
    List<SlotRange> runs = new ArrayList<>();
    for (int first = bits.nextSetBit(0), end; first >= 0; first = bits.nextSetBit(end)) {
      end = bits.nextClearBit(first);
      runs.add(new SlotRange(first, end - first));
    }
    return runs;
  }

  /** The lowest first slot at which the footprint fits, or {@link #NONE}. */
  public int lowestFit(Footprint footprint) {
    if (words != BLOCK_WORDS || !footprint.fitsInAWord) {
      return nextSetBit(allFits(footprint), 0);
    }
    searchBlock(free, footprint, 0, scratch);
    // Without a branch: an empty word has 64 trailing zeros, and only then do those above it count.
    long[] starts = scratch;
    int low = zerosOfBoth(zerosOfPair(starts[0], starts[1]), zerosOfPair(starts[2], starts[3]), 7);
    int high =
        zerosOfBoth(zerosOfPair(starts[4], starts[5]), Long.numberOfTrailingZeros(starts[6]), 7);
    int slot = zerosOfBoth(low, high, 8);
    return slot == BLOCK_WORDS * Long.SIZE ? NONE : slot;
  }

  /**
   * A bit for each first slot at which the footprint fits. The next search overwrites the array.
   */
  public long[] allFits(Footprint footprint) {
    return search(free, footprint, scratch);
  }

  /**
   * The lowest fit whose slots have all been held before, or {@link #NONE}; given the lowest fit of
   * all.
   */
  public int lowestFitHeldBefore(Footprint footprint, int lowestFit) {
    if (isSet(heldBefore, footprint, lowestFit)) {
      return lowestFit;
    }
    return lowestHeldBefore(footprint, allFits(footprint));
  }

  /**
   * The lowest of some first slots at which all of a footprint has been held before, or {@link
   * #NONE}.
   */
  public int lowestHeldBefore(Footprint footprint, long[] starts) {
    long[] reused = search(heldBefore, footprint, otherScratch);
    for (int word = 0; word < words; word++) {
      reused[word] &= starts[word];
    }
    return nextSetBit(reused, 0);
  }

  /** The 64 slots from any one on, as bits. */
  public long freeBits(int spectrum, int slot) {
    if (slot < 0 || slot >= words * Long.SIZE) {
      return slot < 0 && slot > -Long.SIZE ? free[spectrum * stride] << -slot : 0;
    }
    int at = spectrum * stride + (slot >> 6);
    return shiftDown(free[at], free[at + 1], slot);
  }

  /** The same for every spectrum. */
  public void freeBits(int slot, long[] bySpectrum) {
    if (slot < 0 || slot >= words * Long.SIZE) {
      Arrays.setAll(bySpectrum, spectrum -> freeBits(spectrum, slot));
      return;
    }
    for (int spectrum = 0, at = slot >> 6; spectrum < unreserved.length; spectrum++, at += stride) {
      bySpectrum[spectrum] = shiftDown(free[at], free[at + 1], slot);
    }
  }

  /** The lowest set bit at or above {@code from}, or {@link #NONE}. */
  public static int nextSetBit(long[] bits, int from) {
    long above = -1L << from;
    for (int word = from >> 6; word < bits.length; word++, above = -1L) {
      if ((bits[word] & above) != 0) {
        return word << 6 | Long.numberOfTrailingZeros(bits[word] & above);
      }
    }
    return NONE;
  }

  /** Holds a footprint, which must fit there. */
  public void take(Footprint footprint, int firstSlot) {
    if (!footprint.fitsInAWord) {
      for (int hop = 0; hop < footprint.hops; hop++) {
        take(footprint.spectrum(hop), firstSlot, footprint.width(hop));
      }
      return;
    }
    takeHold(footprint.hold0, firstSlot);
    takeHold(footprint.hold1, firstSlot);
    takeHold(footprint.hold2, firstSlot);
    for (int hop = 3; hop < footprint.hops; hop++) {
      takeHold(footprint.holds[hop], firstSlot);
    }
    held += footprint.total;
  }

  /** Frees a footprint, which must be held there. */
  public void release(Footprint footprint, int firstSlot) {
    if (!footprint.fitsInAWord) {
      for (int hop = 0; hop < footprint.hops; hop++) {
        release(footprint.spectrum(hop), firstSlot, footprint.width(hop));
      }
      return;
    }
    releaseHold(footprint.hold0, firstSlot);
    releaseHold(footprint.hold1, firstSlot);
    releaseHold(footprint.hold2, firstSlot);
    for (int hop = 3; hop < footprint.hops; hop++) {
      releaseHold(footprint.holds[hop], firstSlot);
    }
    held -= footprint.total;
  }

  private void takeHold(int hold, int firstSlot) {
    int at = firstWord(hold) + (firstSlot >> 6);
    long ones = -1L >>> -hold;
    long low = ones << firstSlot;
    long high = ones >>> 1 >>> ~firstSlot;
    free[at + 1] &= ~high;
    free[at] &= ~low;
    heldBefore[at + 1] |= high;
    heldBefore[at] |= low;
  }

  private void releaseHold(int hold, int firstSlot) {
    int at = firstWord(hold) + (firstSlot >> 6);
    long ones = -1L >>> -hold;
    free[at + 1] |= ones >>> 1 >>> ~firstSlot;
    free[at] |= ones << firstSlot;
  }

  private int firstWord(int hold) {
    return (hold >>> Footprint.WIDTH_BITS) * stride;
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

  /** Takes a slot out of use, or puts it back, without anyone holding it. */
  void setFree(int spectrum, int slot, boolean isFree) {
    int at = spectrum * stride + (slot >> 6);
    free[at] = isFree ? free[at] | 1L << slot : free[at] & ~(1L << slot);
  }

  /** Takes over what another map remembers of one of its spectra. */
  void inheritHistory(int spectrum, SpectrumMap other, int otherSpectrum) {
    for (int word = 0; word < Math.min(words, other.words); word++) {
      heldBefore[spectrum * stride + word] |= other.heldBefore[otherSpectrum * other.stride + word];
    }
  }

  private long[] search(long[] bits, Footprint footprint, long[] starts) {
    if (footprint.fitsInAWord) {
      for (int word = 0; word < words; word += BLOCK_WORDS) {
        searchBlock(bits, footprint, word, starts);
      }
      return starts;
    }
    // Windows of more than 800 GHz are too rare to deserve a fast way.
    Arrays.fill(starts, 0);
    for (int slot = 0; slot < words * Long.SIZE; slot++) {
      starts[slot >> 6] |= isSet(bits, footprint, slot) ? 1L << slot & footprint.allowedStarts : 0;
    }
    return starts;
  }

  private void searchBlock(long[] bits, Footprint footprint, int word, long[] starts) {
    if (footprint.fitsInAChannel) {
      searchChannels(bits, footprint, word, starts);
    } else {
      searchRuns(bits, footprint, word, starts);
    }
  }

  /**
   * A channel will do if its four bits are set once those that a link does not need are set too.
   */
  private void searchChannels(long[] bits, Footprint footprint, int word, long[] starts) {
    int a = firstWord(footprint.hold0) + word;
    int b = firstWord(footprint.hold1) + word;
    int c = firstWord(footprint.hold2) + word;
    long spareA = spareBits(footprint.hold0);
    long spareB = spareBits(footprint.hold1);
    long spareC = spareBits(footprint.hold2);
    starts[word + 6] =
        wholeChannels((bits[a + 6] | spareA) & (bits[b + 6] | spareB) & (bits[c + 6] | spareC));
    starts[word] = wholeChannels((bits[a] | spareA) & (bits[b] | spareB) & (bits[c] | spareC));
    starts[word + 1] =
        wholeChannels((bits[a + 1] | spareA) & (bits[b + 1] | spareB) & (bits[c + 1] | spareC));
    starts[word + 2] =
        wholeChannels((bits[a + 2] | spareA) & (bits[b + 2] | spareB) & (bits[c + 2] | spareC));
    starts[word + 3] =
        wholeChannels((bits[a + 3] | spareA) & (bits[b + 3] | spareB) & (bits[c + 3] | spareC));
    starts[word + 4] =
        wholeChannels((bits[a + 4] | spareA) & (bits[b + 4] | spareB) & (bits[c + 4] | spareC));
    starts[word + 5] =
        wholeChannels((bits[a + 5] | spareA) & (bits[b + 5] | spareB) & (bits[c + 5] | spareC));
    for (int hop = 3; hop < footprint.hops; hop++) {
      int at = firstWord(footprint.holds[hop]) + word;
      long spare = spareBits(footprint.holds[hop]);
      for (int next = 0; next < BLOCK_WORDS; next++) {
        starts[word + next] &= wholeChannels(bits[at + next] | spare);
      }
    }
  }

  private static long spareBits(int hold) {
    return (15 << hold & 15) * Footprint.EVERY_CHANNEL;
  }

  private static long wholeChannels(long bits) {
    long pairs = bits & bits >>> 1;
    return pairs & pairs >>> 2 & Footprint.EVERY_CHANNEL;
  }

  private void searchRuns(long[] bits, Footprint footprint, int word, long[] starts) {
    long w0 = -1;
    long w1 = -1;
    long w2 = -1;
    long w3 = -1;
    long w4 = -1;
    long w5 = -1;
    long w6 = -1;
    long w7 = -1;
    int[] steps = footprint.steps;
    int index = 0;
    int step;
    // Ended by a mark, since the JIT would split a counted loop into three, each with its own exit.
    do {
      step = steps[index++];
      int at = ((step & ~Footprint.LAST_STEP) >>> Footprint.SHIFT_BITS) * stride + word;
      w7 &= bits[at + 7];
      w0 &= bits[at];
      w1 &= bits[at + 1];
      w2 &= bits[at + 2];
      w3 &= bits[at + 3];
      w4 &= bits[at + 4];
      w5 &= bits[at + 5];
      w6 &= bits[at + 6];
      if ((step & Long.SIZE - 1) == 0) {
        continue;
      }
      // A multiplication shifts up, since x86 has one register for shift counts.
      long up = 2L << ~step;
      w0 &= w0 >>> step | w1 * up;
      w1 &= w1 >>> step | w2 * up;
      w2 &= w2 >>> step | w3 * up;
      w3 &= w3 >>> step | w4 * up;
      w4 &= w4 >>> step | w5 * up;
      w5 &= w5 >>> step | w6 * up;
      w6 &= w6 >>> step | w7 * up;
      w7 &= w7 >>> step;
    } while (step >= 0);
    long allowed = footprint.allowedStarts;
    starts[word + 6] = w6 & allowed;
    starts[word] = w0 & allowed;
    starts[word + 1] = w1 & allowed;
    starts[word + 2] = w2 & allowed;
    starts[word + 3] = w3 & allowed;
    starts[word + 4] = w4 & allowed;
    starts[word + 5] = w5 & allowed;
  }

  /** The low word of a pair shifted down by 0 to 63 bits. Java takes a shift modulo 64. */
  private static long shiftDown(long low, long high, int shift) {
    return low >>> shift | high << 1 << ~shift;
  }

  private static int zerosOfPair(long low, long high) {
    return zerosOfBoth(Long.numberOfTrailingZeros(low), Long.numberOfTrailingZeros(high), 6);
  }

  /**
   * The trailing zeros of two parts together, of which the low one has 2 to the power {@code log}
   * bits.
   */
  private static int zerosOfBoth(int low, int high, int log) {
    return low + (high & -(low >> log));
  }

  private boolean isSet(long[] bits, Footprint footprint, int firstSlot) {
    int[] holds = footprint.holds;
    if (footprint.fitsInAWord && firstSlot >= 0 && firstSlot < words << 6) {
      long missing =
          missing(bits, footprint.hold0, firstSlot)
              | missing(bits, footprint.hold1, firstSlot)
              | missing(bits, footprint.hold2, firstSlot);
      for (int hop = 3; hop < footprint.hops; hop++) {
        missing |= missing(bits, holds[hop], firstSlot);
      }
      return missing == 0;
    }
    for (int hold : holds) {
      if (!isSet(bits, hold >>> Footprint.WIDTH_BITS, firstSlot, hold & WIDTH_MASK)) {
        return false;
      }
    }
    return true;
  }

  private long missing(long[] bits, int hold, int firstSlot) {
    int at = firstWord(hold) + (firstSlot >> 6);
    return ~shiftDown(bits[at], bits[at + 1], firstSlot) << -hold;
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
