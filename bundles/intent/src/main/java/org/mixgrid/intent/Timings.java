package org.mixgrid.intent;

import java.time.Duration;

/** Hears how long the controller's work takes. It is called from any thread. */
public interface Timings {
  Timings NONE = new Timings() {};

  /** From a user's request until its lightpath is lit and stored. */
  default void provisioned(Duration took) {}

  /**
   * From when the controller knows that an intent is cut, or finds room for a failed one, until it
   * is lit.
   */
  default void restored(Duration took) {}
}
