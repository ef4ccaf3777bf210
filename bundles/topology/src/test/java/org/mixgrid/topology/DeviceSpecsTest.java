package org.mixgrid.topology;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.network.Grid;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;

class DeviceSpecsTest {
  @Test
  void eachNodeHasALinePortForEachOfItsLinks() {
    List<Node> nodes =
        List.of("b", "alone", "a").stream().map(id -> new Node(id, Grid.FLEX)).toList();
    Network network =
        new Network(
            "pair",
            nodes,
            List.of(new Link("wide", "a", "b", 1), new Link("narrow", "b", "a", 1, 40, List.of())));
    Duration limit = Duration.ofSeconds(7);
    Map<String, Integer> ports = Map.of("wide", 400, "narrow", 40);
    assertThat(DeviceSpecs.of(network, limit))
        .containsExactly(
            new DeviceSpec(nodes.get(0), ports, limit),
            new DeviceSpec(nodes.get(1), Map.of(), limit),
            new DeviceSpec(nodes.get(2), ports, limit));
  }
}
