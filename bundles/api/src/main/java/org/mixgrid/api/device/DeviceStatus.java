package org.mixgrid.api.device;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Node;

/**
 * What a node's devices say of themselves. The maps and the set are as in a {@link DeviceReading}.
 *
 * @param error why the ROADM could not be read; it then has no {@code mediaChannels}
 * @param unreadTransceivers why each transceiver that is not among the {@code transceivers} could
 *     not be read
 */
public record DeviceStatus(
    Node node,
    String driver,
    DeviceConnection connection,
    List<MediaChannel> mediaChannels,
    @Nullable String error,
    Map<MediaChannel, OperStatus> operStatus,
    Map<MediaChannel, Double> targetDbm,
    Set<MediaChannel> offTarget,
    List<TransceiverReading> transceivers,
    Map<String, String> unreadTransceivers) {
  public DeviceStatus {
    mediaChannels = List.copyOf(mediaChannels);
    operStatus = Map.copyOf(operStatus);
    targetDbm = Map.copyOf(targetDbm);
    offTarget = Set.copyOf(offTarget);
    transceivers = List.copyOf(transceivers);
    unreadTransceivers = Collections.unmodifiableMap(new LinkedHashMap<>(unreadTransceivers));
  }

  public DeviceStatus(
      Node node,
      String driver,
      DeviceConnection connection,
      List<MediaChannel> mediaChannels,
      @Nullable String error) {
    this(
        node,
        driver,
        connection,
        mediaChannels,
        error,
        Map.of(),
        Map.of(),
        Set.of(),
        List.of(),
        Map.of());
  }
}
