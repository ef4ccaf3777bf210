package org.mixgrid.topology;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Sorts links into biconnected components. Two loop-free paths between the same nodes can differ
 * only within those. It is Hopcroft and Tarjan's search, in linear time and without recursion.
 */
final class Blocks {
  private static final int ROOT = -1;

  private final Topology topology;
  private final int[] arcFromParent;

  /** Each node's place in the search, from 1. */
  private final int[] place;

  /** The earliest place that a node's subtree has a link to. */
  private final int[] earliest;

  private final List<Integer> visited = new ArrayList<>();

  private Blocks(Topology topology) {
    this.topology = topology;
    arcFromParent = new int[topology.nodeCount()];
    place = new int[topology.nodeCount()];
    earliest = new int[topology.nodeCount()];
  }

  /** A number for each link; those on a common cycle have the same. */
  static int[] of(Topology topology) {
    Blocks blocks = new Blocks(topology);
    int[] arcsTried = new int[topology.nodeCount()];
    for (int root = 0; root < topology.nodeCount(); root++) {
      if (blocks.place[root] == 0) {
        blocks.search(root, arcsTried);
      }
    }
    return blocks.byLink();
  }

  private void search(int root, int[] arcsTried) {
    visit(root, ROOT);
    for (int node = root; ; ) {
      int[] arcs = topology.arcsFrom(node);
      if (arcsTried[node] < arcs.length) {
        int arc = arcs[arcsTried[node]++];
        if (place[topology.head(arc)] == 0) {
          node = topology.head(arc);
          visit(node, arc);
        } else {
          earliest[node] = Math.min(earliest[node], place[topology.head(arc)]);
        }
      } else if (node == root) {
        return;
      } else {
        int parent = topology.tail(arcFromParent[node]);
        earliest[parent] = Math.min(earliest[parent], earliest[node]);
        node = parent;
      }
    }
  }

  private void visit(int node, int arc) {
    visited.add(node);
    arcFromParent[node] = arc;
    place[node] = visited.size();
    earliest[node] = place[node];
  }

  /** A link is in the block of the tree link that leads to its later end. */
  private int[] byLink() {
    int[] blockAbove = new int[place.length];
    for (int node : visited) {
      if (arcFromParent[node] != ROOT) {
        int parent = topology.tail(arcFromParent[node]);
        blockAbove[node] = earliest[node] < place[parent] ? blockAbove[parent] : node;
      }
    }
    return IntStream.range(0, topology.linkCount())
        .map(
            link -> {
              int one = topology.tail(2 * link);
              int other = topology.head(2 * link);
              return blockAbove[place[one] > place[other] ? one : other];
            })
        .toArray();
  }
}
