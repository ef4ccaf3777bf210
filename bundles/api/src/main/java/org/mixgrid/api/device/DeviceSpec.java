package org.mixgrid.api.device;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.AddDropPort;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.Transceiver;

/**
 * What the network says about a device.
 *
 * @param node its {@code device} is this one
 * @param linePorts the number of slots of each line port, by link id
 * @param timeLimit how long the controller waits for one operation
 * @param transceivers those of the node's that are on this device
 * @param isRoadm false if it has only transceivers
 */
public record DeviceSpec(
    Node node,
    Map<String, Integer> linePorts,
    Duration timeLimit,
    List<Transceiver> transceivers,
    boolean isRoadm) {
  public DeviceSpec {
    linePorts = Map.copyOf(linePorts);
    transceivers = List.copyOf(transceivers);
  }

  public DeviceSpec(Node node, Map<String, Integer> linePorts, Duration timeLimit) {
    this(node, linePorts, timeLimit, List.of(), true);
  }

  /** None if the node lists none. */
  public List<AddDropPort> addDropPorts() {
    return isRoadm ? Objects.requireNonNullElse(node.addDropPorts(), List.of()) : List.of();
  }

  /** The power that a channel should have here; absent if none is to be set. */
  public @Nullable Double targetDbm(MediaChannel channel) {
    return node.line()
        .targetDbm(channel.upperMHz() - channel.lowerMHz(), linePorts.containsKey(channel.out()));
  }
}
