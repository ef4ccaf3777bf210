package org.mixgrid.study.design.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Alien;
import org.mixgrid.api.intent.Avoid;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.intent.Via;
import org.mixgrid.pce.Demand;
import org.mixgrid.pce.ProtectedSearch;
import org.mixgrid.pce.candidate.Candidate;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.pce.candidate.PolicyState;
import org.mixgrid.pce.candidate.Waypoints;
import org.mixgrid.pce.path.DisjointPair;
import org.mixgrid.pce.path.PathFinder;
import org.mixgrid.pce.policy.PathOrder;
import org.mixgrid.topology.Topology;

/**
 * The routes from which the search starts, for each pair of nodes and each rate. It finds others as
 * it goes.
 */
public final class Ways {
  private static final int BY_LENGTH = 8;
  private static final int BY_HOPS = 4;
  private static final double NOISE_SCALE = 1e9;

  private record Key(int source, int destination, int row, Protection protection, Via via) {}

  /** The finders on the links that have a mode of some rate. */
  private record Finders(Topology topology, PathFinder byLength, PathFinder byHops) {}

  final CandidateTable table;
  private final Topology topology;
  private final Map<Set<String>, Finders> findersByLinksOut = new HashMap<>();
  private final Map<Integer, Finders> findersByRow = new HashMap<>();
  private final Map<Key, List<List<Way>>> known = new HashMap<>();
  private final Map<Integer, FewestRegenerators> relays = new HashMap<>();
  private final Map<Integer, Ways> aliensBySlots = new HashMap<>();
  private final ArcTree tree;

  /** What limits reach on each arc: its noise or its length. */
  private final long[] wear;

  public Ways(CandidateTable table) {
    this.table = table;
    topology = table.topology();
    tree = new ArcTree(topology);
    boolean byNoise = table.catalogue().fixedOptics() != null;
    wear = new long[2 * topology.linkCount()];
    Arrays.setAll(
        wear,
        arc ->
            1
                + (byNoise
                    ? (long) (NOISE_SCALE * Math.min(1, topology.physical().of(arc).noise()))
                    : topology.length(arc)));
  }

  /** With the routes that suit a request. */
  public Connection connection(IntentRequest request) {
    Alien alien = request.alien();
    Ways ways =
        alien == null
            ? this
            : aliensBySlots.computeIfAbsent(alien.slots(), slots -> new Ways(table.alien(slots)));
    return new Connection(
        ways, request, alien == null ? table.catalogue().rowFor(request.gbps()) : 0);
  }

  /** For a demand that no route serves. */
  BlockReason whyNone(int source, int destination, int row, Protection protection, Via via) {
    Demand demand = new Demand(table.through(via), source, destination, row);
    PolicyState empty = PolicyState.empty(topology, new SplittableRandom(0));
    return (protection == Protection.NONE
                ? demand.blockReason(empty)
                : new ProtectedSearch(demand, empty, protection).whyNoPair())
            == BlockReason.NO_ROUTE
        ? BlockReason.NO_ROUTE
        : BlockReason.OUT_OF_REACH;
  }

  /**
   * Each is one way, or two that share no risk. The best come first, and the first of two has the
   * waypoints.
   */
  List<List<Way>> options(int source, int destination, int row, Protection protection, Via via) {
    Key key = new Key(source, destination, row, protection, via);
    List<List<Way>> options = known.get(key);
    if (options == null) {
      options = protection == Protection.NONE ? singles(key) : pairs(key);
      known.put(key, options);
    }
    return options;
  }

  /** Null if it is empty or out of reach. */
  @Nullable Way along(int[] arcs, int row) {
    Candidate candidate = arcs.length == 0 ? null : table.along(arcs, row);
    return candidate != null && candidate.isUsable() ? new Way(candidate, arcs) : null;
  }

  private List<List<Way>> singles(Key key) {
    Finders finders = finders(key.row);
    List<Way> ways = new ArrayList<>();
    finders.byLength.paths(key.source, key.destination).forEach(arcs -> add(arcs, key.row, ways));
    finders.byHops.paths(key.source, key.destination).forEach(arcs -> add(arcs, key.row, ways));
    if (ways.stream().allMatch(way -> way.regenerators() > 0)) {
      add(
          relays
              .computeIfAbsent(
                  key.row, row -> new FewestRegenerators(table, row, finders.topology, wear))
              .path(key.source, key.destination),
          key.row,
          ways);
    }
    if (ways.isEmpty()) {
      // A link that has no mode alone may have one on the way to a flex node.
      findersWithout(Set.of())
          .byLength
          .paths(key.source, key.destination)
          .forEach(arcs -> add(arcs, key.row, ways));
    }
    if (!key.via.isEmpty()) {
      table
          .through(key.via)
          .candidates(key.source, key.destination, key.row)
          .forEach(
              each -> add(IntStream.range(0, each.hops()).map(each::arc).toArray(), key.row, ways));
      ways.removeIf(way -> !passes(way, key.via));
    }
    return ways.stream().sorted(Way.BEST_FIRST).map(List::of).toList();
  }

  private boolean passes(Way way, Via via) {
    return via.isEmpty() || new Waypoints(topology, via).missedBy(way.arcs).isEmpty();
  }

  private @Nullable Way add(int[] arcs, int row, List<Way> ways) {
    for (Way way : ways) {
      if (Arrays.equals(way.arcs, arcs)) {
        return way;
      }
    }
    Way way = along(arcs, row);
    if (way != null) {
      ways.add(way);
    }
    return way;
  }

  private List<List<Way>> pairs(Key key) {
    List<Way> ways =
        new ArrayList<>(
            options(key.source, key.destination, key.row, Protection.NONE, key.via).stream()
                .map(one -> one.get(0))
                .toList());
    Topology usable = finders(key.row).topology;
    for (Way way : List.copyOf(ways)) {
      BitSet risks = way.risks(key.protection, topology);
      long[] weights = new long[wear.length];
      Arrays.setAll(
          weights,
          arc -> risks.get(arc >> 1) || !usable.isUp(arc >> 1) ? ArcTree.BARRED : wear[arc]);
      add(tree.grow(key.destination, weights).pathFrom(key.source), key.row, ways);
    }
    List<List<Way>> pairs = disjointAmong(ways, key);
    if (pairs.isEmpty() || regenerators(pairs.get(0)) > 0) {
      for (List<Integer> links :
          DisjointPair.find(
              usable,
              key.source,
              key.destination,
              key.protection == Protection.NODE,
              link -> true)) {
        add(arcsOf(links, key.source), key.row, ways);
      }
      pairs = disjointAmong(ways, key);
    }
    return pairs;
  }

  private List<List<Way>> disjointAmong(List<Way> ways, Key key) {
    ways.sort(Way.BEST_FIRST);
    List<List<Way>> pairs = new ArrayList<>();
    for (int first = 0; first < ways.size(); first++) {
      for (Way second : ways.subList(first + 1, ways.size())) {
        if (second.keepsOff(ways.get(first).risks(key.protection, topology))) {
          Stream.of(List.of(ways.get(first), second), List.of(second, ways.get(first)))
              .filter(pair -> passes(pair.get(0), key.via))
              .findFirst()
              .ifPresent(pairs::add);
        }
      }
    }
    return pairs.stream()
        .sorted(
            Comparator.comparingInt(Ways::regenerators)
                .thenComparingInt(pair -> pair.get(0).heldSlots + pair.get(1).heldSlots))
        .limit(BY_LENGTH + BY_HOPS)
        .toList();
  }

  static int regenerators(List<Way> option) {
    return option.get(0).regenerators() + (option.size() > 1 ? option.get(1).regenerators() : 0);
  }

  private int[] arcsOf(List<Integer> links, int source) {
    int[] arcs = new int[links.size()];
    for (int hop = 0, node = source; hop < arcs.length; node = topology.head(arcs[hop++])) {
      arcs[hop] = 2 * links.get(hop) + (topology.tail(2 * links.get(hop)) == node ? 0 : 1);
    }
    return arcs;
  }

  private Finders finders(int row) {
    return findersByRow.computeIfAbsent(
        row,
        unused ->
            findersWithout(
                IntStream.range(0, topology.linkCount())
                    .filter(
                        link ->
                            along(new int[] {2 * link}, row) == null
                                && along(new int[] {2 * link + 1}, row) == null)
                    .mapToObj(link -> topology.link(link).id())
                    .collect(Collectors.toSet())));
  }

  private Finders findersWithout(Set<String> links) {
    return findersByLinksOut.computeIfAbsent(
        links,
        unused -> {
          Topology left = topology.avoiding(new Avoid(Set.of(), links));
          return new Finders(
              left,
              new PathFinder(left, PathOrder.KM, BY_LENGTH),
              new PathFinder(left, PathOrder.HOPS, BY_HOPS));
        });
  }
}
