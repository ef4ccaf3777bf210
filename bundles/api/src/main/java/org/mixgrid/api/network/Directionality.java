package org.mixgrid.api.network;

/** Whether a lightpath takes its slots in both directions of a link or in one. */
public enum Directionality {
  BIDIRECTIONAL,
  UNIDIRECTIONAL
}
