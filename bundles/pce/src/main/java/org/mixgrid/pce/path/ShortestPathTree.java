package org.mixgrid.pce.path;

import java.util.Arrays;
import org.mixgrid.topology.Topology;

/** Every node's lightest path to one destination, by Dijkstra's algorithm in O(E log V). */
final class ShortestPathTree {
  final int destination;
  final long[] distance;
  final int[] nextArc;

  ShortestPathTree(Topology topology, long[] linkWeights, int destination) {
    this.destination = destination;
    distance = new long[topology.nodeCount()];
    nextArc = new int[topology.nodeCount()];
    Arrays.fill(distance, Metric.UNREACHABLE);
    distance[destination] = 0;
    NodeHeap heap = new NodeHeap();
    heap.add(0, destination);
    while (!heap.isEmpty()) {
      long weight = heap.lowestWeight();
      int node = heap.removeLowest();
      if (weight > distance[node]) {
        continue;
      }
      for (int arc : topology.arcsFrom(node)) {
        int neighbour = topology.head(arc);
        long through = weight + linkWeights[arc >> 1];
        if (through < distance[neighbour]) {
          distance[neighbour] = through;
          nextArc[neighbour] = arc ^ 1;
          heap.add(through, neighbour);
        }
      }
    }
  }
}
