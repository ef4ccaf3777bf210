package org.mixgrid.api.device;

import java.util.List;
import java.util.Map;

/**
 * A device's configuration with its operational state.
 *
 * @param operStatus of the channels for which the device reports one
 */
public record DeviceReading(List<MediaChannel> channels, Map<MediaChannel, OperStatus> operStatus) {
  public DeviceReading {
    channels = List.copyOf(channels);
    operStatus = Map.copyOf(operStatus);
  }
}
