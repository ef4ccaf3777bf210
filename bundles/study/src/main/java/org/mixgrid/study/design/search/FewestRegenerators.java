package org.mixgrid.study.design.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.topology.Topology;

/**
 * Finds a route of few segments: by a breadth-first search in which one step is a path that needs
 * no regenerator.
 */
final class FewestRegenerators {
  private final CandidateTable table;
  private final int row;
  private final Topology topology;
  private final long[] wear;
  private final Map<Integer, ArcTree> trees = new HashMap<>();
  private final Map<Integer, BitSet> withinOneSegmentOf = new HashMap<>();
  private final Map<Integer, int[]> nextStopsTo = new HashMap<>();

  /** With what limits reach on each arc. */
  FewestRegenerators(CandidateTable table, int row, Topology topology, long[] wear) {
    this.table = table;
    this.row = row;
    this.topology = topology;
    this.wear = wear;
  }

  /** Empty if there is none. */
  int[] path(int source, int destination) {
    int[] nextStops = nextStopsTo.computeIfAbsent(destination, this::nextStops);
    List<Integer> nodes = new ArrayList<>(List.of(source));
    List<Integer> arcs = new ArrayList<>();
    for (int stop = source; stop != destination && nextStops[stop] >= 0; stop = nextStops[stop]) {
      for (int arc : treeTo(nextStops[stop]).pathFrom(stop)) {
        int loop = nodes.indexOf(topology.head(arc));
        nodes.add(topology.head(arc));
        arcs.add(arc);
        if (loop >= 0) {
          nodes.subList(loop + 1, nodes.size()).clear();
          arcs.subList(loop, arcs.size()).clear();
        }
      }
    }
    return arcs.stream().mapToInt(Integer::intValue).toArray();
  }

  private int[] nextStops(int destination) {
    int[] next = new int[topology.nodeCount()];
    long[] distance = new long[next.length];
    Arrays.fill(next, -1);
    BitSet done = new BitSet();
    BitSet level = new BitSet();
    for (level.set(destination); !level.isEmpty(); ) {
      done.or(level);
      BitSet further = new BitSet();
      level.stream()
          .forEach(
              stop ->
                  withinOneSegmentOf.computeIfAbsent(stop, this::starts).stream()
                      .filter(node -> !done.get(node))
                      .forEach(
                          node -> {
                            long through = distance[stop] + treeTo(stop).distance[node];
                            if (next[node] < 0 || through < distance[node]) {
                              next[node] = stop;
                              distance[node] = through;
                              further.set(node);
                            }
                          }));
      level = further;
    }
    return next;
  }

  private BitSet starts(int end) {
    BitSet starts = new BitSet();
    for (int node = 0; node < topology.nodeCount(); node++) {
      int[] arcs = treeTo(end).pathFrom(node);
      starts.set(node, arcs.length > 0 && table.along(arcs, row).segmentCount() == 1);
    }
    return starts;
  }

  private ArcTree treeTo(int node) {
    return trees.computeIfAbsent(node, unused -> new ArcTree(topology).grow(node, wear));
  }
}
