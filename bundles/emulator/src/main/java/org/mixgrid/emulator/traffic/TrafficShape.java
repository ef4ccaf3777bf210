package org.mixgrid.emulator.traffic;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.traffic.Profile;

/**
 * Everything about traffic but how much of it there is.
 *
 * @param matrix uniform pairs if absent
 * @param truncatesHolding whether a holding time of twice the mean or more is drawn again
 */
public record TrafficShape(Profile profile, @Nullable Matrix matrix, boolean truncatesHolding) {
  public TrafficShape(Profile profile) {
    this(profile, null, false);
  }

  /** The rates that are ever asked for, rising. */
  public double[] rates() {
    return profile.shares().entrySet().stream()
        .filter(entry -> entry.getValue() > 0)
        .mapToDouble(Map.Entry::getKey)
        .toArray();
  }

  public double[] shares() {
    return profile.shares().values().stream()
        .filter(share -> share > 0)
        .mapToDouble(Double::doubleValue)
        .toArray();
  }
}
