package org.mixgrid.api.device;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Node;

/**
 * What a device says of itself.
 *
 * @param error why the device could not be read; it then has no {@code mediaChannels}
 * @param operStatus of the channels for which the device reports one
 */
public record DeviceStatus(
    Node node,
    String driver,
    DeviceConnection connection,
    List<MediaChannel> mediaChannels,
    @Nullable String error,
    Map<MediaChannel, OperStatus> operStatus) {
  public DeviceStatus {
    mediaChannels = List.copyOf(mediaChannels);
    operStatus = Map.copyOf(operStatus);
  }

  public DeviceStatus(
      Node node,
      String driver,
      DeviceConnection connection,
      List<MediaChannel> mediaChannels,
      @Nullable String error) {
    this(node, driver, connection, mediaChannels, error, Map.of());
  }
}
