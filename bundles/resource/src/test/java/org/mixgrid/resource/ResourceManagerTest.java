package org.mixgrid.resource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Segment;
import org.mixgrid.api.network.Grid;
import org.mixgrid.api.network.Holding;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.topology.Topology;

class ResourceManagerTest {
  private final ResourceManager resources =
      new ResourceManager(
          new Topology(
              new Network(
                  "line",
                  Stream.of("A", "B", "C").map(id -> new Node(id, Grid.FLEX)).toList(),
                  List.of(new Link("A-B", "A", "B", 1), new Link("B-C", "B", "C", 1)))));

  private static Lightpath lightpath(int firstSlot, String... nodes) {
    List<LinkWindow> links =
        IntStream.range(1, nodes.length)
            .mapToObj(
                i ->
                    new LinkWindow(
                        nodes[i - 1] + "-" + nodes[i],
                        nodes[i - 1],
                        new SlotRange(firstSlot, 3),
                        3,
                        true))
            .toList();
    return new Lightpath(List.of(new Segment(List.of(nodes), 1, "QPSK", 1, links, List.of())));
  }

  @Test
  void aClashOnTheLastLinkReservesNothing() {
    resources.reserve("first", lightpath(2, "B", "C"));
    assertThatThrownBy(() -> resources.reserve("second", lightpath(0, "A", "B", "C")))
        .isInstanceOf(ConflictException.class)
        .hasMessageContaining("B-C");
    assertThat(resources.map().heldSlots()).isEqualTo(3);
    assertThat(resources.holdings(0)).isEmpty();
    assertThat(resources.holdings(1)).extracting(Holding::intent).containsExactly("first");
  }

  @Test
  void onlyTheHolderCanRelease() {
    resources.reserve("first", lightpath(0, "A", "B"));
    assertThatThrownBy(() -> resources.release("other", lightpath(0, "A", "B")))
        .isInstanceOf(IllegalStateException.class);
    assertThat(resources.utilisation(0)).isEqualTo(3 / 400.0);
    resources.release("first", lightpath(0, "A", "B"));
    assertThat(resources.map().heldSlots()).isZero();
  }
}
