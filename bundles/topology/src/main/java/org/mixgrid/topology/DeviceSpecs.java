package org.mixgrid.topology;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;

/** What a network says about each of its devices. */
public final class DeviceSpecs {
  private DeviceSpecs() {}

  /** One for each node, in the network's order. */
  public static List<DeviceSpec> of(Network network, Duration timeLimit) {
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
