package org.mixgrid.topology;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.mixgrid.api.network.Grid;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;

class ConnectivityTest {
  /** The line a-b-c-d, and e on its own before it. */
  private static final Network NETWORK =
      new Network(
          "line",
          List.of("e", "a", "b", "d", "c").stream().map(id -> new Node(id, Grid.FIXED)).toList(),
          List.of(
              new Link("cd", "c", "d", 1),
              new Link("ab", "a", "b", 1),
              new Link("bc", "b", "c", 1)));

  @Test
  void componentsComeLargestFirstAndEachInTheNetworksOrder() {
    assertThat(Connectivity.components(NETWORK))
        .containsExactly(List.of("a", "b", "d", "c"), List.of("e"));
  }

  @Test
  void aFixedNodeSeparatesFlexIslands() {
    assertThat(Connectivity.flexIslands(NETWORK)).isEmpty();
    assertThat(Connectivity.flexIslands(NETWORK.withFlexNodes(Set.of("a", "c", "d"))))
        .containsExactly(List.of("d", "c"), List.of("a"));
  }
}
