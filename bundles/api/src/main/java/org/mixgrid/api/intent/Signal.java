package org.mixgrid.api.intent;

/** Whether an intent's light arrives, by its devices' own word. */
public enum Signal {
  UP,
  /** Not yet, but its lasers may still be warming up. */
  PENDING,
  DOWN,
  /** No device says. */
  UNKNOWN
}
