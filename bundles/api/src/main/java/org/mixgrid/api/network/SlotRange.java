package org.mixgrid.api.network;

/**
 * Adjacent 12.5 GHz slots. Slot 0 starts at 191.125 THz, on the edge of an ITU-T G.694.1 channel.
 */
public record SlotRange(int firstSlot, int slots) {
  public static final long SLOT_MHZ = 12_500;
  public static final long ORIGIN_MHZ = 191_125_000;
  public static final int SLOTS_PER_CHANNEL = 4;

  /** G.694.1 counts n in steps of 6.25 GHz from 193.1 THz, which is this many above slot 0. */
  private static final int HALF_SLOTS_TO_ANCHOR = 316;

  public SlotRange {
    Checks.between("firstSlot", firstSlot, 0, Link.MAX_SLOTS - 1);
    Checks.between("slots", slots, 1, Link.MAX_SLOTS);
  }

  /** The first slot after the range. */
  public int end() {
    return firstSlot + slots;
  }

  public long lowerMHz() {
    return ORIGIN_MHZ + firstSlot * SLOT_MHZ;
  }

  public long upperMHz() {
    return ORIGIN_MHZ + end() * SLOT_MHZ;
  }

  /** The centre in G.694.1's terms: 193.1 THz + n × 6.25 GHz. Its m is {@link #slots}. */
  public int n() {
    return 2 * firstSlot + slots - HALF_SLOTS_TO_ANCHOR;
  }

  public boolean overlaps(SlotRange other) {
    return firstSlot < other.end() && other.firstSlot < end();
  }
}
