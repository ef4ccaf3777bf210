package org.mixgrid.study.design.search;

import java.util.Arrays;
import org.mixgrid.pce.path.NodeHeap;
import org.mixgrid.topology.Topology;

/** Every node's lightest path to one destination, where the two directions of a link may differ. */
final class ArcTree {
  /** The weight of an arc that cannot be used, and the distance of a node that has no path. */
  static final long BARRED = Long.MAX_VALUE / 4;

  final long[] distance;
  private final Topology topology;
  private final int[] nextArc;
  private final NodeHeap heap = new NodeHeap();
  private int destination;

  ArcTree(Topology topology) {
    this.topology = topology;
    distance = new long[topology.nodeCount()];
    nextArc = new int[topology.nodeCount()];
  }

  /** Takes the place of the tree that this was. */
  ArcTree grow(int to, long[] arcWeights) {
    destination = to;
    Arrays.fill(distance, BARRED);
    distance[to] = 0;
    heap.add(0, to);
    while (!heap.isEmpty()) {
      long weight = heap.lowestWeight();
      int node = heap.removeLowest();
      if (weight > distance[node]) {
        continue;
      }
      for (int away : topology.arcsFrom(node)) {
        int neighbour = topology.head(away);
        long through = weight + arcWeights[away ^ 1];
        if (through < distance[neighbour]) {
          distance[neighbour] = through;
          nextArc[neighbour] = away ^ 1;
          heap.add(through, neighbour);
        }
      }
    }
    return this;
  }

  /** Empty if there is none. */
  int[] pathFrom(int source) {
    int hops = 0;
    for (int node = source;
        distance[source] < BARRED && node != destination;
        node = topology.head(nextArc[node])) {
      hops++;
    }
    int[] arcs = new int[hops];
    for (int hop = 0, node = source; hop < hops; node = topology.head(arcs[hop++])) {
      arcs[hop] = nextArc[node];
    }
    return arcs;
  }
}
