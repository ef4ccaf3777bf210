package org.mixgrid.pce.path;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.graph.WeightedMultigraph;
import org.mixgrid.api.network.Link;
import org.mixgrid.topology.Topology;

/**
 * Two paths that share no link, no risk group and, if asked, no inner node.
 *
 * <p>With risk groups the problem is NP-complete, so this branches: where two paths share a risk,
 * one or the other must do without it. That finds a pair wherever there is one, unless it takes
 * more than {@link #MOST_BRANCHES} branches.
 */
final class RiskDisjointPair {
  private static final int MOST_BRANCHES = 1000;

  private final Topology topology;
  private final int source;
  private final int destination;
  private final WeightedMultigraph<Integer, Integer> graph = new WeightedMultigraph<>(null, null);
  private final Map<Integer, Set<String>> risksOfLink = new HashMap<>();
  private int branches;

  RiskDisjointPair(
      Topology topology,
      int source,
      int destination,
      boolean nodeDisjoint,
      IntPredicate usableLink) {
    this.topology = topology;
    this.source = source;
    this.destination = destination;
    IntStream.range(0, topology.nodeCount()).forEach(graph::addVertex);
    for (int link = 0; link < topology.linkCount(); link++) {
      if (topology.isUp(link) && usableLink.test(link)) {
        List<Integer> ends = List.of(topology.tail(2 * link), topology.head(2 * link));
        graph.addEdge(ends.get(0), ends.get(1), link);
        Set<String> risks = new LinkedHashSet<>();
        topology.link(link).srlgs().forEach(group -> risks.add("group " + group));
        ends.stream()
            .filter(end -> nodeDisjoint && end != source && end != destination)
            .forEach(end -> risks.add("node " + end));
        risks.add("link " + link);
        risksOfLink.put(link, risks);
      }
    }
  }

  /** Two paths, each as the numbers of its links; or none. */
  List<List<Integer>> find() {
    return search(Set.of(), Set.of());
  }

  private List<List<Integer>> search(Set<String> notOnFirst, Set<String> notOnSecond) {
    // The second keeps off the first where it can, so what they still share is hard to avoid.
    List<Integer> first = shortest(notOnFirst, Set.of());
    Set<String> taken = risks(first);
    List<Integer> second = shortest(notOnSecond, taken);
    if (first.isEmpty() || second.isEmpty() || ++branches > MOST_BRANCHES) {
      return List.of();
    }
    List<String> shared = risks(second).stream().filter(taken::contains).toList();
    if (shared.isEmpty()) {
      return List.of(first, second);
    }
    // A risk that one path cannot do without leaves one branch, and one that neither can, none.
    String risk =
        shared.stream()
            .filter(each -> shortest(with(notOnSecond, each), Set.of()).isEmpty())
            .findFirst()
            .orElse(shared.get(0));
    List<List<Integer>> pair = search(with(notOnFirst, risk), notOnSecond);
    return pair.isEmpty() && !notOnFirst.equals(notOnSecond)
        ? search(notOnFirst, with(notOnSecond, risk))
        : pair;
  }

  /** The shortest path without the forbidden risks, of those with the fewest unwelcome links. */
  private List<Integer> shortest(Set<String> forbidden, Set<String> unwelcome) {
    double penalty = (double) Topology.lengthOf(Link.MAX_KM) * topology.nodeCount();
    Graph<Integer, Integer> allowed =
        new AsWeightedGraph<>(
            new MaskSubgraph<>(graph, node -> false, link -> hasAny(link, forbidden)),
            link -> topology.length(2 * link) + 1 + (hasAny(link, unwelcome) ? penalty : 0),
            false,
            false);
    GraphPath<Integer, Integer> path =
        DijkstraShortestPath.findPathBetween(allowed, source, destination);
    return path == null ? List.of() : path.getEdgeList();
  }

  private boolean hasAny(int link, Set<String> risks) {
    return !Collections.disjoint(risks, requireNonNull(risksOfLink.get(link)));
  }

  private Set<String> risks(List<Integer> links) {
    return links.stream()
        .flatMap(link -> requireNonNull(risksOfLink.get(link)).stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static Set<String> with(Set<String> risks, String another) {
    return Stream.concat(risks.stream(), Stream.of(another)).collect(Collectors.toSet());
  }
}
