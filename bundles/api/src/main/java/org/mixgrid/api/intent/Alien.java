package org.mixgrid.api.intent;

import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.SlotRange;

/**
 * Bare spectrum, for a client's own transceivers.
 *
 * @param firstSlot absent to leave it to the policy
 */
public record Alien(double widthGHz, @Nullable Integer firstSlot) {
  /** The format of such a lightpath. */
  public static final String FORMAT = "ALIEN";

  private static final double SLOT_GHZ = SlotRange.SLOT_MHZ / 1000.0;

  public Alien {
    if (!(widthGHz > 0 && widthGHz <= SLOT_GHZ * Link.MAX_SLOTS)) {
      throw new InvalidInputException(
          "widthGHz must be above 0 and at most " + (long) (SLOT_GHZ * Link.MAX_SLOTS));
    }
    if (firstSlot != null && (firstSlot < 0 || firstSlot >= Link.MAX_SLOTS)) {
      throw new InvalidInputException(
          "firstSlot must be from 0 to " + (Link.MAX_SLOTS - 1) + ", not " + firstSlot);
    }
  }

  public int slots() {
    return Math.max(1, (int) Math.ceil(widthGHz / SLOT_GHZ));
  }
}
