package org.mixgrid.api.policy;

/**
 * The free slots of the whole network, read-only. A fibre is a link, or one direction of it if
 * lightpaths are unidirectional.
 */
public interface NetworkSpectrum {
  /** They are numbered from 0. */
  int fibres();

  /** The slots that are not reserved. */
  int usableSlots(int fibre);

  int freeSlots(int fibre);

  /**
   * Bit {@code i} is set if the slot {@code firstSlot + i} is free. Slots outside the band are not.
   */
  long freeBits(int fibre, int firstSlot);

  /** The same for every fibre at once, into an array with a place for each. */
  void freeBits(int firstSlot, long[] byFibre);

  /**
   * As {@link AllocationRequest#fits}, for any shape that this allocator has seen, and by the slots
   * alone.
   */
  long[] fits(SegmentShape shape);
}
