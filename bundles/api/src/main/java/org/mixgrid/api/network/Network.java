package org.mixgrid.api.network;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;

/**
 * Nodes and links, checked against each other.
 *
 * @param slots what a file means for a link that has no slot count of its own
 */
public record Network(
    String name,
    int slots,
    Directionality lightpaths,
    List<Node> nodes,
    List<Link> links,
    @Nullable Physical physical) {
  public static final int DEFAULT_SLOTS = 400;
  public static final int MAX_NODES = 10_000;
  public static final int MAX_LINKS = 50_000;

  public Network {
    Checks.between("slots", slots, 1, Link.MAX_SLOTS);
    Checks.between("the number of nodes", nodes.size(), 1, MAX_NODES);
    Checks.between("the number of links", links.size(), 0, MAX_LINKS);
    if (physical != null) {
      physical.checkAt(Physical.Level.NETWORK, "physical");
    }
    nodes = List.copyOf(nodes);
    links = List.copyOf(links);
    Set<String> nodeIds = new HashSet<>();
    for (Node node : nodes) {
      if (!nodeIds.add(node.id())) {
        throw new InvalidInputException("two nodes have the id \"" + node.id() + "\"");
      }
    }
    Set<String> linkIds = new HashSet<>();
    for (Link link : links) {
      if (!linkIds.add(link.id())) {
        throw new InvalidInputException("two links have the id \"" + link.id() + "\"");
      }
      requireNode(nodeIds, link, "from", link.from());
      requireNode(nodeIds, link, "to", link.to());
    }
    Cabling.checkPortIds(nodes, links);
  }

  public Network(
      String name, int slots, Directionality lightpaths, List<Node> nodes, List<Link> links) {
    this(name, slots, lightpaths, nodes, links, null);
  }

  public Network(String name, List<Node> nodes, List<Link> links) {
    this(name, DEFAULT_SLOTS, Directionality.BIDIRECTIONAL, nodes, links);
  }

  private static void requireNode(Set<String> nodeIds, Link link, String field, String node) {
    if (!nodeIds.contains(node)) {
      throw new InvalidInputException(
          "link \"%s\": %s: there is no node \"%s\"".formatted(link.id(), field, node));
    }
  }

  /** This network with exactly the given nodes flex. */
  public Network withFlexNodes(Set<String> ids) {
    List<Node> changed =
        nodes.stream()
            .map(node -> node.withGrid(ids.contains(node.id()) ? Grid.FLEX : Grid.FIXED))
            .toList();
    return withNodes(changed);
  }

  public Network withNodes(List<Node> newNodes) {
    return new Network(name, slots, lightpaths, newNodes, links, physical);
  }

  public Network withLightpaths(Directionality directionality) {
    return new Network(name, slots, directionality, nodes, links, physical);
  }
}
