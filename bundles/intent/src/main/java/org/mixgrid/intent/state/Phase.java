package org.mixgrid.intent.state;

/** Where a deployment is in its life. */
public enum Phase {
  /**
   * Its slots are kept for it, and it is on no device: it waits for them, or is an intent's home.
   */
  CLAIMED,
  CONFIGURING,
  LIVE,
  RETIRING,
  /** No intent wants it, but a device has not confirmed that its channels are gone. */
  LINGERING
}
