package org.mixgrid.api.policy;

/** Which modes of a rate a path may use. */
public enum Modulation {
  /** The base mode. */
  BASE,
  /** Every mode. */
  ADAPTIVE,
  /** Every mode from a flex source, else the base mode. */
  FLEX_SOURCE
}
