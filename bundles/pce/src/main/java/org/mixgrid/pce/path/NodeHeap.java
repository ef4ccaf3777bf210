package org.mixgrid.pce.path;

import java.util.Arrays;

/** A binary min-heap of nodes by weight. A node may be in it more than once. */
public final class NodeHeap {
  private long[] weights = new long[32];
  private int[] nodes = new int[32];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public long lowestWeight() {
    return weights[0];
  }

  public void add(long weight, int node) {
    if (size == nodes.length) {
      weights = Arrays.copyOf(weights, 2 * size);
      nodes = Arrays.copyOf(nodes, 2 * size);
    }
    int hole = size++;
    for (int parent; hole > 0 && weights[parent = (hole - 1) >> 1] > weight; hole = parent) {
      put(hole, weights[parent], nodes[parent]);
    }
    put(hole, weight, node);
  }

  public int removeLowest() {
    int lowest = nodes[0];
    size--;
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && weights[child + 1] < weights[child]) {
        child++;
      }
      if (weights[child] >= weights[size]) {
        break;
      }
      put(hole, weights[child], nodes[child]);
      hole = child;
    }
    put(hole, weights[size], nodes[size]);
    return lowest;
  }

  private void put(int index, long weight, int node) {
    weights[index] = weight;
    nodes[index] = node;
  }
}
