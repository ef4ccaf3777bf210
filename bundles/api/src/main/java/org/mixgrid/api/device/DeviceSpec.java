package org.mixgrid.api.device;

import java.util.Map;
import org.mixgrid.api.network.Node;

/**
 * What the network says about a device.
 *
 * @param linePorts the number of slots of each line port, by link id
 */
public record DeviceSpec(Node node, Map<String, Integer> linePorts) {
  public DeviceSpec {
    linePorts = Map.copyOf(linePorts);
  }
}
