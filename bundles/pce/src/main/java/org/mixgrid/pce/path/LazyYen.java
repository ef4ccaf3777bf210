package org.mixgrid.pce.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.mixgrid.topology.Topology;

/**
 * Searches for the k lightest loop-free paths between two nodes. For one thread at a time.
 *
 * <p>This is Yen's algorithm (Management Science 17(11), 1971) with Lawler's partition, made lazy:
 * a branch waits under a lower bound, and is searched only when that bound is the lowest. The
 * search is A* under the exact distances to the destination, and ends at the first node whose tree
 * path avoids the branch's prefix. The worst case stays O(k V E log V); the usual one is O(k ×
 * hops). Ties cost nothing extra.
 */
final class LazyYen {
  private static final int[] NO_ARCS = {};
  private static final int ANY_BLOCK = -1;

  /**
   * The paths that share the first {@code depth} arcs of {@code arcs} and then take no banned arc.
   */
  private record Branch(
      long weight, boolean searched, int serial, int[] arcs, int depth, int[] banned)
      implements Comparable<Branch> {
    @Override
    public int compareTo(Branch other) {
      if (weight != other.weight) {
        return Long.compare(weight, other.weight);
      }
      return searched != other.searched
          ? (searched ? -1 : 1)
          : Integer.compare(serial, other.serial);
    }
  }

  private final Topology topology;
  private final long[] linkWeights;

  private final PriorityQueue<Branch> branches = new PriorityQueue<>();
  private final NodeHeap frontier = new NodeHeap();

  // A node is marked when its entry equals `mark`, so one increment clears all three sets.
  private final int[] inPrefix;
  private final int[] treePathBlocked;
  private final int[] reached;
  private int mark;

  private final long[] weightTo;
  private final int[] arcTo;

  // Of the present search.
  private long[] distance = {};
  private int[] nextArc = {};
  private int source;
  private int destination;
  private int serial;

  LazyYen(Topology topology, long[] linkWeights) {
    this.topology = topology;
    this.linkWeights = linkWeights;

    inPrefix = new int[topology.nodeCount()];
    treePathBlocked = new int[topology.nodeCount()];
    reached = new int[topology.nodeCount()];
    weightTo = new long[topology.nodeCount()];
    arcTo = new int[topology.nodeCount()];
  }

  /** Up to {@code k} paths, each as its arcs, lightest first. */
  List<int[]> paths(int from, ShortestPathTree to, int k) {
    source = from;
    destination = to.destination;
    distance = to.distance;
    nextArc = to.nextArc;
    serial = 0;
    branches.clear();
    if (mark > Integer.MAX_VALUE / 2) {
      Stream.of(inPrefix, treePathBlocked, reached).forEach(marks -> Arrays.fill(marks, 0));
      mark = 0;
    }
    List<int[]> paths = new ArrayList<>();
    if (distance[source] != Metric.UNREACHABLE) {
      branches.add(new Branch(distance[source], false, serial++, NO_ARCS, 0, NO_ARCS));
    }
    while (paths.size() < k && !branches.isEmpty()) {
      Branch branch = branches.remove();
      if (!branch.searched) {
        search(branch);
      } else {
        paths.add(branch.arcs);
        if (paths.size() < k) {
          split(branch);
        }
      }
    }
    return List.copyOf(paths);
  }

  /** Divides the rest of a branch by the place at which a path leaves the one just taken. */
  private void split(Branch taken) {
    mark++;
    long prefixWeight = 0;
    for (int depth = 0; depth < taken.arcs.length; depth++) {
      int own = taken.arcs[depth];
      inPrefix[topology.tail(own)] = mark;
      if (depth >= taken.depth) {
        int[] banned = depth == taken.depth ? taken.banned : NO_ARCS;
        long bound = Metric.UNREACHABLE;
        for (int arc : topology.arcsFrom(topology.tail(own))) {
          int next = topology.head(arc);
          if (arc != own
              && inPrefix[next] != mark
              && topology.block(arc) == topology.block(own)
              && !contains(banned, arc)) {
            bound = Math.min(bound, linkWeights[arc >> 1] + distance[next]);
          }
        }
        if (bound != Metric.UNREACHABLE) {
          int[] more = Arrays.copyOf(banned, banned.length + 1);
          more[banned.length] = own;
          branches.add(new Branch(prefixWeight + bound, false, serial++, taken.arcs, depth, more));
        }
      }
      prefixWeight += linkWeights[own >> 1];
    }
  }

  /** Queues the branch again with its lightest path, if it has one. */
  private void search(Branch branch) {
    mark++;
    int spur = source;
    long prefixWeight = 0;
    inPrefix[spur] = mark;
    for (int depth = 0; depth < branch.depth; depth++) {
      prefixWeight += linkWeights[branch.arcs[depth] >> 1];
      spur = topology.head(branch.arcs[depth]);
      inPrefix[spur] = mark;
    }
    frontier.clear();
    weightTo[spur] = prefixWeight;
    int block = branch.banned.length == 0 ? ANY_BLOCK : topology.block(branch.banned[0]);
    expand(spur, branch.banned, block);
    while (!frontier.isEmpty()) {
      long estimate = frontier.lowestWeight();
      int node = frontier.removeLowest();
      if (estimate > weightTo[node] + distance[node]) {
        continue;
      }
      int tailHops = treeHopsIfOpen(node);
      if (tailHops >= 0) {
        int[] arcs = join(branch, spur, node, tailHops);
        branches.add(new Branch(estimate, true, branch.serial, arcs, branch.depth, branch.banned));
        return;
      }
      expand(node, NO_ARCS, block);
    }
  }

  /** A detour cannot leave the block of the arc that it avoids, and come back. */
  private void expand(int node, int[] banned, int block) {
    for (int arc : topology.arcsFrom(node)) {
      int next = topology.head(arc);
      long weight = weightTo[node] + linkWeights[arc >> 1];
      if (inPrefix[next] != mark
          && (reached[next] != mark || weight < weightTo[next])
          && (block == ANY_BLOCK || topology.block(arc) == block)
          && !contains(banned, arc)) {
        reached[next] = mark;
        weightTo[next] = weight;
        arcTo[next] = arc;
        frontier.add(weight + distance[next], next);
      }
    }
  }

  /** The hops of a node's tree path, or -1 if that runs into the prefix. */
  private int treeHopsIfOpen(int start) {
    int hops = 0;
    for (int node = start; node != destination; node = nextOnTree(node), hops++) {
      if (inPrefix[node] == mark || treePathBlocked[node] == mark) {
        for (int blocked = start; blocked != node; blocked = nextOnTree(blocked)) {
          treePathBlocked[blocked] = mark;
        }
        return -1;
      }
    }
    return hops;
  }

  /** The prefix, the detour from {@code spur} to {@code rejoin}, and the tree path from there. */
  private int[] join(Branch branch, int spur, int rejoin, int tailHops) {
    int detourEnd = branch.depth;
    for (int node = rejoin; node != spur; node = topology.tail(arcTo[node])) {
      detourEnd++;
    }
    int[] arcs = Arrays.copyOf(branch.arcs, detourEnd + tailHops);
    for (int node = rejoin, hop = detourEnd; node != spur; node = topology.tail(arcTo[node])) {
      arcs[--hop] = arcTo[node];
    }
    for (int node = rejoin, hop = detourEnd; hop < arcs.length; node = nextOnTree(node)) {
      arcs[hop++] = nextArc[node];
    }
    return arcs;
  }

  private int nextOnTree(int node) {
    return topology.head(nextArc[node]);
  }

  private static boolean contains(int[] arcs, int arc) {
    for (int each : arcs) {
      if (each == arc) {
        return true;
      }
    }
    return false;
  }
}
