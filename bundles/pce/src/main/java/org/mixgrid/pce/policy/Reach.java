package org.mixgrid.pce.policy;

/** What happens to a path over which no allowed mode reaches. */
public enum Reach {
  /** It is used all the same. */
  IGNORE,
  /** It takes the fixed-grid mode if that reaches, and is unusable otherwise. */
  BLOCK,
  /** As {@link #BLOCK}, but an unusable path is cut into segments. */
  REGENERATE
}
