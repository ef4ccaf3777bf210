package org.mixgrid.topology;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;

/**
 * Sorts links into biconnected components. Two loop-free paths between the same nodes can differ
 * only within those.
 */
final class Blocks {
  private Blocks() {}

  /** A number for each link; those on a common cycle have the same. */
  static int[] of(Topology topology) {
    int[] arcToParent = new int[topology.nodeCount()];
    int[] depths = new int[topology.nodeCount()];
    Deque<Integer> frontier = new ArrayDeque<>();
    for (int root = 0; root < depths.length; root++) {
      if (depths[root] == 0) {
        depths[root] = 1;
        frontier.add(root);
      }
      while (!frontier.isEmpty()) {
        int node = frontier.remove();
        for (int arc : topology.arcsFrom(node)) {
          if (depths[topology.head(arc)] == 0) {
            depths[topology.head(arc)] = depths[node] + 1;
            arcToParent[topology.head(arc)] = arc ^ 1;
            frontier.add(topology.head(arc));
          }
        }
      }
    }
    // Each link closes a cycle with the spanning tree.
    UnionFind<Integer> joined =
        new UnionFind<>(
            IntStream.range(0, topology.linkCount()).boxed().collect(Collectors.toSet()));
    for (int link = 0; link < topology.linkCount(); link++) {
      for (int one = topology.tail(2 * link), other = topology.head(2 * link); one != other; ) {
        int arc = arcToParent[depths[one] > depths[other] ? one : other];
        joined.union(link, arc >> 1);
        other = depths[one] > depths[other] ? other : one;
        one = topology.head(arc);
      }
    }
    return IntStream.range(0, topology.linkCount()).map(joined::find).toArray();
  }
}
