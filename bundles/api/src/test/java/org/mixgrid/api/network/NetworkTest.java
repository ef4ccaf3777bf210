package org.mixgrid.api.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mixgrid.api.Refusals.assertRefused;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkTest {
  private static final Node A = new Node("a", Grid.FIXED);
  private static final Node B = new Node("b", Grid.FLEX);
  private static final Link AB = new Link("ab", "a", "b", 80);

  private static Network of(Link... links) {
    return new Network("net", List.of(A, B), List.of(links));
  }

  @Test
  void idsAreUniqueAndLinksEndAtNodes() {
    assertRefused(
        () -> new Network("net", List.of(A, A), List.of()), "two nodes have the id \"a\"");
    assertRefused(() -> of(AB, new Link("ab", "b", "a", 1)), "two links have the id \"ab\"");
    assertRefused(() -> of(new Link("x", "c", "a", 1)), "link \"x\": from: there is no node \"c\"");
    assertRefused(() -> of(new Link("x", "a", "B", 1)), "link \"x\": to: there is no node \"B\"");
    assertThat(of(AB, new Link("parallel", "a", "b", 0)).links()).hasSize(2);
  }

  @Test
  void itNeedsANodeButNoLink() {
    assertRefused(
        () -> new Network("net", List.of(), List.of()),
        "the number of nodes must be from 1 to 10000, not 0");
    assertThat(of().links()).isEmpty();
  }

  @Test
  void anIdHasOneTo256Characters() {
    assertRefused(() -> new Node(" ", Grid.FLEX), "id is empty");
    assertRefused(() -> new Node("x".repeat(257), Grid.FLEX), "id is longer than 256 characters");
    assertThat(new Node("x".repeat(256), Grid.FLEX).id()).hasSize(256);
  }

  @Test
  void aLinkJoinsTwoNodesAndIsNotTheAddDropPort() {
    assertRefused(() -> new Link("x", "a", "a", 1), "from and to are both \"a\"");
    assertRefused(
        () -> new Link("add-drop", "a", "b", 1),
        "id \"add-drop\" is the name of every node's add/drop port");
    assertThat(List.of(AB.opposite("a"), AB.opposite("b"))).containsExactly("b", "a");
  }

  @ParameterizedTest
  @CsvSource({"-0.5", "100001", "NaN", "Infinity"})
  void aLengthIsANumberWithinBounds(String km) {
    assertRefused(
        () -> new Link("x", "a", "b", Double.parseDouble(km)),
        "km must be from 0 to 100000, not " + km);
  }

  @Test
  void reservedSlotsLieInsideTheLink() {
    assertThat(new Link("x", "a", "b", 1, 8, List.of(new SlotRange(4, 4))).reserved()).hasSize(1);
    assertRefused(
        () -> new Link("x", "a", "b", 1, 8, List.of(new SlotRange(5, 4))),
        "reserved slots 5 to 8 lie outside the link's 8 slots");
  }

  @Test
  void positionsAndPortsHaveBounds() {
    assertRefused(() -> new Position(181, 0), "lon must be from -180 to 180, not 181");
    assertRefused(() -> new Position(0, -90.5), "lat must be from -90 to 90, not -90.5");
    assertRefused(
        () -> new DeviceAccess("netconf", "host", 65_536, null, null, Map.of()),
        "port must be from 1 to 65535, not 65536");
  }

  @Test
  void choosingTheFlexNodesChangesNothingElse() {
    DeviceAccess access = new DeviceAccess("netconf", "host", 830, null, null, Map.of());
    Node real = new Node("a", "Aarhus", Grid.FIXED, new Position(10, 56), access);
    Network flexed =
        new Network("net", 40, Directionality.UNIDIRECTIONAL, List.of(real, B), List.of(AB))
            .withFlexNodes(Set.of("a"));
    List<Node> nodes =
        List.of(
            new Node("a", "Aarhus", Grid.FLEX, new Position(10, 56), access),
            new Node("b", Grid.FIXED));
    assertThat(flexed)
        .isEqualTo(new Network("net", 40, Directionality.UNIDIRECTIONAL, nodes, List.of(AB)));
    assertThat(flexed.nodes()).extracting(Node::driver).containsExactly("netconf", "emulated");
  }

  @Test
  void itDoesNotChangeWithTheListsThatItWasMadeFrom() {
    List<Node> nodes = new ArrayList<>(List.of(A, B));
    List<Link> links = new ArrayList<>(List.of(AB));
    Network network = new Network("net", nodes, links);
    nodes.clear();
    links.clear();
    assertThat(network).isEqualTo(of(AB));
  }
}
