package org.mixgrid.study.design.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.pce.policy.Reach;
import org.mixgrid.topology.Topology;

/**
 * The fewest slots that a lightpath can hold on each arc, whatever its route. The longer its
 * segment, the wider.
 */
final class LeastWidths {
  private final CandidateTable table;
  private final Topology topology;
  private final long[][] lengthsTo;
  private final long[] longestLinkAt;
  private final Map<Integer, long[]> regeneratedByRow = new HashMap<>();

  LeastWidths(CandidateTable table) {
    this.table = table;
    topology = table.topology();
    long[] lengths =
        IntStream.range(0, 2 * topology.linkCount()).mapToLong(topology::length).toArray();
    lengthsTo =
        IntStream.range(0, topology.nodeCount())
            .mapToObj(node -> new ArcTree(topology).grow(node, lengths).distance)
            .toArray(long[][]::new);
    longestLinkAt =
        IntStream.range(0, topology.nodeCount())
            .mapToLong(
                node ->
                    Arrays.stream(topology.arcsFrom(node))
                        .mapToLong(topology::length)
                        .max()
                        .orElse(0))
            .toArray();
  }

  /**
   * For each arc. A segment that crosses it goes on to the destination, or ends at a regenerator.
   */
  int[] toward(int destination, int row) {
    Reach reach = table.settings().reach();
    long[] regenerated = regeneratedByRow.computeIfAbsent(row, this::shortestToARegenerator);
    return IntStream.range(0, regenerated.length)
        .map(
            arc -> {
              long last = topology.length(arc) + lengthsTo[destination][topology.head(arc)];
              return table
                  .rules(row)
                  .leastHeldSlots(
                      topology,
                      arc,
                      reach == Reach.REGENERATE ? Math.min(last, regenerated[arc]) : last,
                      reach);
            })
        .toArray();
  }

  /** A segment ends at a regenerator only if the next link would take it out of reach. */
  private long[] shortestToARegenerator(int row) {
    long unregenerated = table.rules(row).unregeneratedLength();
    return IntStream.range(0, 2 * topology.linkCount())
        .mapToLong(
            arc ->
                IntStream.range(0, topology.nodeCount())
                    .mapToLong(
                        end ->
                            Math.max(
                                topology.length(arc) + lengthsTo[end][topology.head(arc)],
                                unregenerated - longestLinkAt[end]))
                    .min()
                    .orElse(0))
        .toArray();
  }
}
