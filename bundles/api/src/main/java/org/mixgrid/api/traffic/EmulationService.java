package org.mixgrid.api.traffic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sends random traffic through the real intent service and devices. */
public interface EmulationService {
  /**
   * Starts an emulation in the background.
   *
   * @param user who asks, for the log
   */
  Emulation start(EmulationRequest request, String user);

  /**
   * An emulation's progress and figures.
   *
   * @throws org.mixgrid.api.NotFoundException if there is no such emulation
   */
  Emulation emulation(String id);

  /** Up to {@code limit} running and recent emulations, oldest first, that follow {@code after}. */
  List<Emulation> emulations(@Nullable String after, int limit);

  /** Stops an emulation if it is running, and returns when its intents are withdrawn. */
  Emulation stop(String id, String user);
}
