package org.mixgrid.intent.model;

import java.util.BitSet;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.SlotRange;

/** Frequencies as slots. */
public final class Bands {
  private Bands() {}

  /** The slots of a link's band that a channel touches. */
  public static BitSet touchedSlots(MediaChannel channel, Link link) {
    long first =
        Math.max(0, Math.floorDiv(channel.lowerMHz() - SlotRange.ORIGIN_MHZ, SlotRange.SLOT_MHZ));
    long end =
        Math.min(
            link.slots(),
            -Math.floorDiv(SlotRange.ORIGIN_MHZ - channel.upperMHz(), SlotRange.SLOT_MHZ));
    BitSet slots = new BitSet();
    if (first < end) {
      slots.set((int) first, (int) end);
    }
    return slots;
  }
}
