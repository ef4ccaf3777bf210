package org.mixgrid.api.intent;

/** Why a request got no lightpath. */
public enum BlockReason {
  /** There is no candidate path. */
  NO_ROUTE,
  /** No mode reaches over any candidate. */
  OUT_OF_REACH,
  /** No usable candidate has room. */
  NO_SPECTRUM,
  /** A candidate has room, but a node of it has no free transceiver or port that will do. */
  NO_TRANSCEIVER,
  /** A candidate would do, but the policy has said no. */
  REFUSED
}
