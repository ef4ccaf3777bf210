package org.mixgrid.pce.policy;

/** The order of candidate paths. The other measure breaks ties. */
public enum PathOrder {
  HOPS,
  KM
}
