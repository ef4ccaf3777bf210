package org.mixgrid.pce.candidate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mixgrid.api.intent.Avoid;
import org.mixgrid.api.intent.Via;
import org.mixgrid.pce.path.PathFinder;
import org.mixgrid.pce.policy.PathOrder;
import org.mixgrid.topology.Topology;

/** What a path must have, with node and link numbers. */
public final class Waypoints {
  /** Each takes a shortest-path tree. */
  private static final int MOST_SEARCHES = 200;

  private static final int PATHS_PER_STRETCH = 3;

  private final Topology topology;
  private final int[] nodes;
  private final int[] links;

  public Waypoints(Topology topology, Via via) {
    this.topology = topology;
    nodes = via.nodes().stream().mapToInt(id -> topology.nodeNumber("via.nodes", id)).toArray();
    links = via.links().stream().mapToInt(id -> topology.linkNumber("via.links", id)).toArray();
  }

  /** One that a path lacks, in words. They may come in any order. */
  public Optional<String> missedBy(int[] arcs) {
    return IntStream.of(nodes)
        .filter(
            node ->
                IntStream.of(arcs)
                    .noneMatch(arc -> topology.tail(arc) == node || topology.head(arc) == node))
        .mapToObj(node -> "node \"" + topology.node(node).id() + "\"")
        .findFirst()
        .or(
            () ->
                IntStream.of(links)
                    .filter(link -> IntStream.of(arcs).noneMatch(arc -> arc >> 1 == link))
                    .mapToObj(link -> "link \"" + topology.link(link).id() + "\"")
                    .findFirst());
  }

  /**
   * Those of some paths that have them all; or else a short loop-free one through them in their
   * order, if one is found.
   */
  List<int[]> among(List<int[]> paths, int source, int destination) {
    List<int[]> kept = paths.stream().filter(arcs -> missedBy(arcs).isEmpty()).toList();
    if (!kept.isEmpty() || paths.isEmpty()) {
      return kept;
    }
    Tour tour = new Tour(source, destination);
    tour.goOn(new int[0]);
    return tour.best.length == 0 ? List.of() : List.of(tour.best);
  }

  /**
   * A depth-first search, from each waypoint over a few short stretches to the next node or the
   * next link.
   */
  private final class Tour {
    private final int source;
    private final int destination;
    private int[] best = {};
    private int searches;

    Tour(int source, int destination) {
      this.source = source;
      this.destination = destination;
    }

    void goOn(int[] arcs) {
      if (best.length > 0 && length(arcs) >= length(best)) {
        return;
      }
      BitSet visited = new BitSet();
      visited.set(source);
      IntStream.of(arcs).map(topology::head).forEach(visited::set);
      if (visited.cardinality() <= arcs.length) {
        return;
      }
      if (visited.get(destination)) {
        best = missedBy(arcs).isEmpty() && end(arcs) == destination ? arcs : best;
        return;
      }
      OptionalInt node =
          IntStream.of(nodes).filter(each -> each != destination && !visited.get(each)).findFirst();
      OptionalInt link =
          IntStream.of(links)
              .filter(each -> IntStream.of(arcs).noneMatch(arc -> arc >> 1 == each))
              .findFirst();
      List<int[]> longer = new ArrayList<>();
      if (node.isPresent() || link.isEmpty()) {
        longer.addAll(stretches(arcs, node.orElse(destination), -1, visited));
      }
      for (int arc :
          link.stream()
              .filter(topology::isUp)
              .flatMap(each -> IntStream.of(2 * each, 2 * each + 1))
              .toArray()) {
        stretches(arcs, topology.tail(arc), topology.head(arc), visited)
            .forEach(stretch -> longer.add(joined(stretch, new int[] {arc})));
      }
      longer.stream().sorted(Comparator.comparingLong(this::length)).forEach(this::goOn);
    }

    /** The path, each time with one way to a target that keeps off what lies behind and ahead. */
    private List<int[]> stretches(int[] arcs, int target, int beyond, BitSet visited) {
      int here = end(arcs);
      if (target == here || searches++ >= MOST_SEARCHES) {
        return target == here ? List.of(arcs) : List.of();
      }
      Set<String> barred =
          Stream.of(
                  visited.stream(),
                  IntStream.of(nodes),
                  IntStream.of(destination, beyond),
                  IntStream.of(links)
                      .flatMap(
                          link -> IntStream.of(topology.tail(2 * link), topology.head(2 * link))))
              .flatMapToInt(each -> each)
              .filter(node -> node >= 0 && node != here && node != target)
              .mapToObj(node -> topology.node(node).id())
              .collect(Collectors.toSet());
      return new PathFinder(
              topology.avoiding(new Avoid(barred, Set.of())), PathOrder.KM, PATHS_PER_STRETCH)
          .paths(here, target).stream().map(stretch -> joined(arcs, stretch)).toList();
    }

    private int end(int[] arcs) {
      return arcs.length == 0 ? source : topology.head(arcs[arcs.length - 1]);
    }

    private long length(int[] arcs) {
      return IntStream.of(arcs).mapToLong(topology::length).sum();
    }
  }

  private static int[] joined(int[] first, int[] second) {
    return IntStream.concat(IntStream.of(first), IntStream.of(second)).toArray();
  }
}
