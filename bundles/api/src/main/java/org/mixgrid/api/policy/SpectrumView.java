package org.mixgrid.api.policy;

/**
 * The present state of the links, in the direction that a route walks them. Mixgrid implements
 * this.
 */
public interface SpectrumView {
  int freeSlots(Route route, int hop);

  /** False for a slot that is held, reserved or outside the link's band. */
  boolean isFree(Route route, int hop, int slot);
}
