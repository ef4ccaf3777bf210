package org.mixgrid.api.device;

/** A fault that an emulated device can be told to have. */
public enum Fault {
  NONE,
  /** It refuses every change. */
  REJECT,
  /** It answers nothing, and makes the changes that it was sent once the fault ends. */
  HANG,
  /** It loses its configuration once, and then works. */
  WIPE
}
