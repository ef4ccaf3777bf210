package org.mixgrid.api.device;

import java.time.Duration;
import java.util.Map;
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
}
