package org.mixgrid.emulator;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Half the widths of a result's 95% confidence intervals. One run has none. */
public record Intervals(
    @Nullable Double bbr, @Nullable Double blocking, Map<Double, Double> blockingByRate) {
  public static final Intervals NONE = new Intervals(null, null, Map.of());
}
