package org.mixgrid.api.device;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a device says of one transceiver.
 *
 * @param tuning absent unless all of it is configured
 * @param linkState absent if the device does not say
 * @param figures those that the device gives as numbers
 */
public record TransceiverReading(
    String id,
    boolean enabled,
    @Nullable Tuning tuning,
    @Nullable OperStatus linkState,
    Map<Figure, Double> figures) {
  /** What a transceiver measures. */
  public enum Figure {
    INPUT_POWER_DBM,
    OUTPUT_POWER_DBM,
    OSNR_DB,
    ESNR_DB,
    PRE_FEC_BER
  }

  public TransceiverReading {
    figures = Collections.unmodifiableMap(new TreeMap<>(figures));
  }
}
