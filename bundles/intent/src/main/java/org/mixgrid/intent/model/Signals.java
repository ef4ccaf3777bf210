package org.mixgrid.intent.model;

import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.device.OperStatus;
import org.mixgrid.api.device.TransceiverReading;
import org.mixgrid.api.intent.Carrier;
import org.mixgrid.api.network.Node;

/** What the devices last said of their channels and transceivers. Any thread may use it. */
public final class Signals {
  /** TransportPCE's wait for a laser. */
  public static final Duration WARM_UP = Duration.ofMinutes(2);

  private final Map<String, Map<MediaChannel, OperStatus>> channelsByNode =
      new ConcurrentHashMap<>();
  private final Map<String, Map<String, TransceiverReading>> transceiversByNode =
      new ConcurrentHashMap<>();

  public void noteChannels(String node, Map<MediaChannel, OperStatus> statuses) {
    channelsByNode.compute(node, (key, old) -> statuses.isEmpty() ? null : statuses);
  }

  /** Those of the transceivers that are not among the readings are unknown from now on. */
  public void noteTransceivers(
      String node, Collection<String> ids, List<TransceiverReading> readings) {
    Map<String, TransceiverReading> known =
        transceiversByNode.computeIfAbsent(node, unused -> new ConcurrentHashMap<>());
    Set<String> unread = new HashSet<>(ids);
    for (TransceiverReading reading : readings) {
      known.put(reading.id(), reading);
      unread.remove(reading.id());
    }
    known.keySet().removeAll(unread);
  }

  /**
   * Until they are read again, so that their last lightpath's light is not taken for the next
   * one's.
   */
  public void noteSwitchedOff(String node, Collection<String> ids) {
    Map<String, TransceiverReading> known = transceiversByNode.get(node);
    if (known != null) {
      ids.forEach(
          id ->
              known.computeIfPresent(
                  id,
                  (key, old) ->
                      new TransceiverReading(
                          id,
                          false,
                          old.tuning(),
                          old.linkState() == null ? null : OperStatus.DOWN,
                          Map.of())));
    }
  }

  public List<TransceiverReading> readings(Node node) {
    Map<String, TransceiverReading> known = transceiversByNode.getOrDefault(node.id(), Map.of());
    return Stream.ofNullable(node.transceivers())
        .flatMap(List::stream)
        .flatMap(each -> Stream.ofNullable(known.get(each.id())))
        .toList();
  }

  /** The worst that is reported along a deployment; absent if nothing is. */
  public @Nullable OperStatus of(Deployment deployment, boolean bothWays) {
    if (channelsByNode.isEmpty() && transceiversByNode.isEmpty()) {
      return null;
    }
    Stream<OperStatus> channels =
        deployment.nodes().stream()
            .flatMap(
                node ->
                    deployment.channelsAt(node).stream()
                        .flatMap(
                            channel ->
                                Stream.ofNullable(
                                    channelsByNode.getOrDefault(node, Map.of()).get(channel))));
    Stream<OperStatus> receivers =
        deployment.lightpath().carriers().stream()
            .filter(
                carrier ->
                    carrier.transceiver() != null && (bothWays || arrives(carrier, deployment)))
            .flatMap(
                carrier ->
                    Stream.ofNullable(
                        transceiversByNode
                            .getOrDefault(carrier.node(), Map.of())
                            .get(carrier.transceiver())))
            .flatMap(reading -> Stream.ofNullable(reading.linkState()));
    return Stream.concat(channels, receivers)
        .reduce((one, other) -> one == OperStatus.DOWN ? one : other)
        .orElse(null);
  }

  /** In a unidirectional network the sending end gets no light, and that is no fault. */
  private static boolean arrives(Carrier carrier, Deployment deployment) {
    return deployment.lightpath().links().stream()
        .anyMatch(
            link -> link.link().equals(carrier.link()) && !link.from().equals(carrier.node()));
  }
}
