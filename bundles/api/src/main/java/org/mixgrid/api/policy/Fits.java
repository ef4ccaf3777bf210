package org.mixgrid.api.policy;

/**
 * The first slots at which one segment fits; there is at least one. It is valid only during the
 * call that receives it. Mixgrid implements this.
 */
public interface Fits {
  /** What a search returns when it finds nothing. */
  int NONE = -1;

  int lowest();

  /** The lowest fit at or above {@code slot}, or {@link #NONE}. */
  int next(int slot);

  int count();

  /** The fit that has {@code index} fits below it. */
  int get(int index);

  /** The lowest fit whose slots have all been held before, each on its link, or {@link #NONE}. */
  int lowestHeldBefore();

  int hops();

  /** How many slots the segment would hold on its link number {@code hop}, from 0. */
  int heldSlots(int hop);

  /** False for a slot that is held, reserved or outside the link's band. */
  boolean isFree(int hop, int slot);
}
