package org.mixgrid.api.traffic;

import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;

/**
 * Poisson traffic to send through the controller.
 *
 * @param policy the controller's own if absent
 * @param requests how many to count, after the warm-up
 * @param warmup scales with the Erlangs if absent
 * @param speed simulated seconds a second; flat out if absent
 * @param force whether to run even on devices that are not emulated
 */
public record EmulationRequest(
    Intensity intensity,
    Profile profile,
    @Nullable String policy,
    long requests,
    @Nullable Long warmup,
    long seed,
    @Nullable Double speed,
    boolean force) {
  public static final long DEFAULT_REQUESTS = 100_000;
  public static final long DEFAULT_SEED = 1;

  public EmulationRequest {
    if (speed != null && !(speed > 0 && Double.isFinite(speed))) {
      throw new InvalidInputException("speed must be above 0, not " + speed);
    }
  }

  /** Profile 1, flat out, with every default. */
  public static EmulationRequest of(Intensity intensity) {
    return new EmulationRequest(
        intensity, Profile.numbered(1), null, DEFAULT_REQUESTS, null, DEFAULT_SEED, null, false);
  }
}
