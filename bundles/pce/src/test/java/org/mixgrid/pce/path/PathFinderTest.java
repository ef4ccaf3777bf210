package org.mixgrid.pce.path;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.YenKShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mixgrid.api.network.Grid;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.pce.policy.PathOrder;
import org.mixgrid.topology.Topology;

class PathFinderTest {
  private static Topology topology(int nodes, List<Link> links) {
    return new Topology(
        new Network(
            "n",
            IntStream.range(0, nodes).mapToObj(i -> new Node("" + i, Grid.FIXED)).toList(),
            links));
  }

  private static Topology randomTopology(
      Random random, int nodes, int links, int maxKm, boolean parallel) {
    Map<String, Link> byId = new LinkedHashMap<>();
    for (int i = 0; i < links; i++) {
      int from = random.nextInt(nodes - 1);
      int to = from + 1 + random.nextInt(nodes - 1 - from);
      String id = parallel ? "L" + i : from + "-" + to;
      byId.put(id, new Link(id, "" + from, "" + to, random.nextInt(maxKm) + (parallel ? 0 : 1)));
    }
    return topology(nodes, List.copyOf(byId.values()));
  }

  private static long km(Topology topology, int[] arcs) {
    return Math.round(Topology.kmOf(Arrays.stream(arcs).mapToLong(topology::length).sum()));
  }

  private static void everyPath(
      Topology topology, List<Integer> arcs, int node, int goal, BitSet seen, List<int[]> found) {
    if (node == goal) {
      found.add(arcs.stream().mapToInt(Integer::intValue).toArray());
      return;
    }
    seen.set(node);
    for (int arc : topology.arcsFrom(node)) {
      if (!seen.get(topology.head(arc))) {
        arcs.add(arc);
        everyPath(topology, arcs, topology.head(arc), goal, seen, found);
        arcs.remove(arcs.size() - 1);
      }
    }
    seen.clear(node);
  }

  @ParameterizedTest
  @EnumSource(PathOrder.class)
  void agreesWithListingEveryPathWhereLinksAreParallelTiedOrOfNoLength(PathOrder order) {
    Random random = new Random(2);
    for (int round = 0; round < 400; round++) {
      Topology topology =
          randomTopology(random, 7, 4 + random.nextInt(12), 4, true).withLinksDown(Set.of("L0"));
      Function<int[], Long> key =
          arcs ->
              order == PathOrder.HOPS
                  ? 1000L * arcs.length + km(topology, arcs)
                  : 1000 * km(topology, arcs) + arcs.length;
      List<int[]> all = new ArrayList<>();
      everyPath(topology, new ArrayList<>(), 0, 6, new BitSet(), all);
      int k = 1 + random.nextInt(40);
      List<int[]> found = new PathFinder(topology, order, k).paths(0, 6);
      assertThat(found.stream().map(key).toList())
          .isEqualTo(all.stream().map(key).sorted().limit(k).toList());
      assertThat(found.stream().map(Arrays::toString).toList())
          .doesNotHaveDuplicates()
          .isSubsetOf(all.stream().map(Arrays::toString).toList());
    }
  }

  @Test
  void agreesWithJGraphTsYenOnLargerGraphs() {
    Random random = new Random(3);
    for (int round = 0; round < 40; round++) {
      Topology topology = randomTopology(random, 60, 100, 900, false);
      SimpleWeightedGraph<String, DefaultWeightedEdge> graph =
          new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
      topology.network().nodes().forEach(node -> graph.addVertex(node.id()));
      topology
          .network()
          .links()
          .forEach(link -> graph.setEdgeWeight(graph.addEdge(link.from(), link.to()), link.km()));
      int source = random.nextInt(59);
      List<Long> expected =
          new YenKShortestPath<>(graph)
              .getPaths("" + source, "59", 20).stream()
                  .map(GraphPath::getWeight)
                  .map(Math::round)
                  .toList();
      assertThat(
              new PathFinder(topology, PathOrder.KM, 20)
                  .paths(source, 59).stream().map(arcs -> km(topology, arcs)).toList())
          .isEqualTo(expected);
    }
  }

  @Test
  void aGridWithAstronomicallyManyTiesGivesTheSamePathsEveryTime() {
    List<Link> links = new ArrayList<>();
    for (int node = 0; node < 900; node++) {
      if (node % 30 < 29) {
        links.add(new Link("h" + node, "" + node, "" + (node + 1), 50));
      }
      if (node < 870) {
        links.add(new Link("v" + node, "" + node, "" + (node + 30), 50));
      }
    }
    List<int[]> paths = new PathFinder(topology(900, links), PathOrder.KM, 50).paths(0, 899);
    assertThat(paths)
        .hasSize(50)
        .allMatch(arcs -> arcs.length == 58)
        .containsExactlyElementsOf(
            new PathFinder(topology(900, links), PathOrder.KM, 50).paths(0, 899));
  }
}
