package org.mixgrid.api.device;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A device's configuration with its operational state.
 *
 * @param operStatus of the channels for which the device reports one
 * @param targetDbm of the channels that have a power target
 * @param offTarget Mixgrid's channels whose target is not {@link DeviceSpec#targetDbm}; adding them
 *     again sets it
 */
public record DeviceReading(
    List<MediaChannel> channels,
    Map<MediaChannel, OperStatus> operStatus,
    Map<MediaChannel, Double> targetDbm,
    Set<MediaChannel> offTarget) {
  public DeviceReading {
    channels = List.copyOf(channels);
    operStatus = Map.copyOf(operStatus);
    targetDbm = Map.copyOf(targetDbm);
    offTarget = Set.copyOf(offTarget);
  }

  public DeviceReading(List<MediaChannel> channels, Map<MediaChannel, OperStatus> operStatus) {
    this(channels, operStatus, Map.of(), Set.of());
  }
}
