package org.mixgrid.pce.path;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.SuurballeKDisjointShortestPaths;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.mixgrid.topology.Topology;

/**
 * The two disjoint paths of least total length, by Suurballe's algorithm. It finds a pair wherever
 * there is one, also where the shortest path would leave no second. If the two share a risk group,
 * {@link RiskDisjointPair} takes over.
 */
public final class DisjointPair {
  private DisjointPair() {}

  /** Two paths, each as the numbers of its links; or none. */
  public static List<List<Integer>> find(
      Topology topology,
      int source,
      int destination,
      boolean nodeDisjoint,
      IntPredicate usableLink) {
    List<List<Integer>> pair = suurballe(topology, source, destination, nodeDisjoint, usableLink);
    return pair.isEmpty()
            || Collections.disjoint(srlgs(topology, pair.get(0)), srlgs(topology, pair.get(1)))
        ? pair
        : new RiskDisjointPair(topology, source, destination, nodeDisjoint, usableLink).find();
  }

  private static Set<String> srlgs(Topology topology, List<Integer> links) {
    return links.stream()
        .flatMap(link -> topology.link(link).srlgs().stream())
        .collect(Collectors.toSet());
  }

  private static List<List<Integer>> suurballe(
      Topology topology,
      int source,
      int destination,
      boolean nodeDisjoint,
      IntPredicate usableLink) {
    // Whatever may be used only once becomes one edge, from an entry vertex to the next vertex.
    SimpleDirectedWeightedGraph<Integer, DefaultWeightedEdge> graph =
        new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
    int firstLink = 2 * topology.nodeCount();
    IntStream.range(0, firstLink + 2 * topology.linkCount()).forEach(graph::addVertex);
    int exit = nodeDisjoint ? 1 : 0;
    for (int node = 0; node < topology.nodeCount() && nodeDisjoint; node++) {
      graph.addEdge(2 * node, 2 * node + 1);
    }
    for (int link = 0; link < topology.linkCount(); link++) {
      if (topology.isUp(link) && usableLink.test(link)) {
        int entry = firstLink + 2 * link;
        graph.setEdgeWeight(graph.addEdge(entry, entry + 1), topology.length(2 * link) + 1.0);
        for (int end : List.of(topology.tail(2 * link), topology.head(2 * link))) {
          graph.addEdge(2 * end + exit, entry);
          graph.addEdge(entry + 1, 2 * end);
        }
      }
    }
    List<GraphPath<Integer, DefaultWeightedEdge>> paths =
        new SuurballeKDisjointShortestPaths<>(graph)
            .getPaths(2 * source + exit, 2 * destination, 2);
    return paths.size() < 2
        ? List.of()
        : paths.stream()
            .map(
                path ->
                    path.getVertexList().stream()
                        .filter(vertex -> vertex >= firstLink && vertex % 2 == 0)
                        .map(vertex -> (vertex - firstLink) / 2)
                        .toList())
            .toList();
  }
}
