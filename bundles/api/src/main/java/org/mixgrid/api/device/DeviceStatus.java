package org.mixgrid.api.device;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Node;

/**
 * What a device says of itself.
 *
 * @param error why the device could not be read; it then has no {@code mediaChannels}
 */
public record DeviceStatus(
    Node node,
    String driver,
    DeviceConnection connection,
    List<MediaChannel> mediaChannels,
    @Nullable String error) {
  public DeviceStatus {
    mediaChannels = List.copyOf(mediaChannels);
  }
}
