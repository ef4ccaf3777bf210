package org.mixgrid.api.network;

/** The frequency grid that a node can switch. */
public enum Grid {
  /** Whole 50 GHz channels. */
  FIXED,
  /** Any run of 12.5 GHz slots. */
  FLEX
}
