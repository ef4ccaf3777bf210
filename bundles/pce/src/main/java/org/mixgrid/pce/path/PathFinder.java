package org.mixgrid.pce.path;

import static java.util.Objects.requireNonNullElseGet;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.pce.policy.PathOrder;
import org.mixgrid.topology.Topology;

/**
 * The k first loop-free paths of each pair, found on first use. Threads may share it. It ignores
 * grids, so it also serves topologies that differ from its own only in their flex nodes.
 */
public final class PathFinder {

  private final Topology topology;
  private final PathOrder order;
  private final int k;
  private final long[] linkWeights;
  private final Queue<LazyYen> idle = new ConcurrentLinkedQueue<>();

  private final AtomicReferenceArray<@Nullable ShortestPathTree> trees;
  private final Map<Integer, List<int[]>> pathsByPair = new ConcurrentHashMap<>();
  private final CacheBudget treeBudget = new CacheBudget();
  private final CacheBudget pathBudget = new CacheBudget();

  public PathFinder(Topology topology, PathOrder order, int k) {
    this.topology = topology;
    this.order = order;
    this.k = k;
    linkWeights = Metric.weights(topology, order);

    trees = new AtomicReferenceArray<>(topology.nodeCount());
  }

  /** Each path as its arcs, which the caller must not change. Ties fall the same way every time. */
  public List<int[]> paths(int source, int destination) {
    int pair = source * topology.nodeCount() + destination;
    List<int[]> paths = pathsByPair.get(pair);
    if (paths == null) {
      paths = search(source, destination);
      long bytes = 80;
      for (int[] arcs : paths) {
        bytes += 24 + 4L * arcs.length;
      }
      if (pathBudget.admit(bytes)) {
        pathsByPair.put(pair, paths);
      }
    }
    return paths;
  }

  /** The mean hops of the first path over all connected pairs; absent if there are none. */
  public OptionalDouble meanHops() {
    return IntStream.range(0, topology.nodeCount())
        .mapToObj(this::treeTo)
        .flatMapToLong(tree -> Arrays.stream(tree.distance))
        .filter(weight -> weight != 0 && weight != Metric.UNREACHABLE)
        .map(weight -> Metric.hops(weight, order))
        .average();
  }

  private List<int[]> search(int source, int destination) {

    LazyYen search = requireNonNullElseGet(idle.poll(), () -> new LazyYen(topology, linkWeights));
    List<int[]> paths = search.paths(source, treeTo(destination), k);
    idle.add(search);
    return paths;
  }

  private ShortestPathTree treeTo(int destination) {
    ShortestPathTree tree = trees.get(destination);
    if (tree == null) {
      tree = new ShortestPathTree(topology, linkWeights, destination);
      if (treeBudget.admit(12L * topology.nodeCount())) {
        trees.set(destination, tree);
      }
    }
    return tree;
  }
}
