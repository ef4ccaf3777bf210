package org.mixgrid.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;
import org.mixgrid.api.network.Grid;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.formats.json.JsonOutput;
import org.mixgrid.formats.json.NetworkJson;

/** Large networks, the same on every run. */
final class Generated {
  private Generated() {}

  /**
   * Random points on 3000 × 1800 km, their spanning tree of least length, and further short links.
   */
  static Network continental(int nodeCount, int linkCount) {
    Random random = new Random(1);
    double[][] points =
        Stream.generate(() -> new double[] {3000 * random.nextDouble(), 1800 * random.nextDouble()})
            .limit(nodeCount)
            .toArray(double[][]::new);
    List<Link> possible = new ArrayList<>();
    for (int a = 0; a < nodeCount; a++) {
      for (int b = 0; b < a; b++) {
        possible.add(
            link(
                a,
                b,
                Math.ceil(Math.hypot(points[a][0] - points[b][0], points[a][1] - points[b][1]))));
      }
    }
    possible.sort(Comparator.comparingDouble(Link::km));
    List<Node> nodes = nodes(nodeCount, random);
    UnionFind<String> joined =
        new UnionFind<>(nodes.stream().map(Node::id).collect(Collectors.toSet()));
    List<Link> links = new ArrayList<>();
    List<Link> spare = new ArrayList<>();
    for (Link link : possible) {
      (joined.inSameSet(link.from(), link.to()) ? spare : links).add(link);
      joined.union(link.from(), link.to());
    }
    List<Link> shortest = spare.subList(0, 2 * nodeCount);
    Collections.shuffle(shortest, random);
    links.addAll(shortest.subList(0, linkCount - links.size()));
    return new Network("continental", nodes, links);
  }

  /** All links are equally long, so very many paths tie. */
  static Network grid(int side) {
    List<Link> links = new ArrayList<>();
    for (int node = 0; node < side * side; node++) {
      if (node % side < side - 1) {
        links.add(link(node, node + 1, 50));
      }
      if (node + side < side * side) {
        links.add(link(node, node + side, 50));
      }
    }
    return new Network("grid", nodes(side * side, new Random(1)), links);
  }

  static String write(Network network, Path folder) throws IOException {
    return Files.writeString(
            folder.resolve(network.name() + ".json"),
            JsonOutput.readable(NetworkJson.write(network)))
        .toString();
  }

  private static List<Node> nodes(int count, Random random) {
    return IntStream.range(0, count)
        .mapToObj(node -> new Node("n" + node, random.nextBoolean() ? Grid.FLEX : Grid.FIXED))
        .toList();
  }

  private static Link link(int from, int to, double km) {
    return new Link(from + "-" + to, "n" + from, "n" + to, km);
  }
}
