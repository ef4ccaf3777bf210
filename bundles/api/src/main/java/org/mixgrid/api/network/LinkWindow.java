package org.mixgrid.api.network;

/**
 * A lightpath's place on one link.
 *
 * @param from the node at which the lightpath enters the link
 * @param heldSlots the window's slots, rounded up to whole channels if the link has a fixed end
 * @param narrow whether the link carries the mode's own width, and not 50 GHz carriers
 */
public record LinkWindow(
    String link, String from, SlotRange window, int heldSlots, boolean narrow) {
  public SlotRange held() {
    return new SlotRange(window.firstSlot(), heldSlots);
  }
}
