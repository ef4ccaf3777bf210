package org.mixgrid.api.intent;

/** What a lightpath's backup must not share with it. It never shares a risk group. */
public enum Protection {
  /** There is no backup. */
  NONE,
  LINK,
  /** Links, and nodes other than the two ends. */
  NODE
}
