package org.mixgrid.api.device;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;

/**
 * What the network says about a device.
 *
 * @param linePorts the number of slots of each line port, by link id
 * @param timeLimit how long the controller waits for one operation
 */
public record DeviceSpec(Node node, Map<String, Integer> linePorts, Duration timeLimit) {
  public DeviceSpec {
    linePorts = Map.copyOf(linePorts);
  }

  /** One for each node, in the network's order. */
  public static List<DeviceSpec> allOf(Network network, Duration timeLimit) {
    Map<String, Map<String, Integer>> ports = new HashMap<>();
    for (Link link : network.links()) {
      for (String end : List.of(link.from(), link.to())) {
        ports.computeIfAbsent(end, unused -> new HashMap<>()).put(link.id(), link.slots());
      }
    }
    return network.nodes().stream()
        .map(node -> new DeviceSpec(node, ports.getOrDefault(node.id(), Map.of()), timeLimit))
        .toList();
  }
}
