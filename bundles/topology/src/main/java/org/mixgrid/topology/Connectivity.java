package org.mixgrid.topology;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jgrapht.alg.util.UnionFind;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;

/** The connected groups of a network's nodes, largest first, each in the network's order. */
public final class Connectivity {
  private Connectivity() {}

  public static List<List<String>> components(Network network) {
    return groups(network, node -> true);
  }

  /** Groups of flex nodes that are joined through flex nodes alone. */
  public static List<List<String>> flexIslands(Network network) {
    return groups(network, Node::isFlex);
  }

  private static List<List<String>> groups(Network network, Predicate<Node> included) {
    Set<String> ids =
        network.nodes().stream()
            .filter(included)
            .map(Node::id)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    UnionFind<String> joined = new UnionFind<>(ids);
    for (Link link : network.links()) {
      if (ids.contains(link.from()) && ids.contains(link.to())) {
        joined.union(link.from(), link.to());
      }
    }
    Map<String, List<String>> groups =
        ids.stream()
            .collect(Collectors.groupingBy(joined::find, LinkedHashMap::new, Collectors.toList()));
    return groups.values().stream()
        .sorted(Comparator.comparingInt(group -> -group.size()))
        .toList();
  }
}
