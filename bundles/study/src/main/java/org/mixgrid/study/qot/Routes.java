package org.mixgrid.study.qot;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.network.context.NodeNames;
import org.mixgrid.formats.table.Column;
import org.mixgrid.formats.table.Subject;
import org.mixgrid.formats.table.TableFinder;
import org.mixgrid.pce.path.PathFinder;
import org.mixgrid.pce.policy.PathOrder;
import org.mixgrid.topology.Topology;

/** Turns what a user names into a path's arcs. */
public final class Routes {
  private static final Column ROUTE = Column.required("route", "path", "nodes");

  private final Topology topology;
  private final NodeNames names;

  public Routes(Topology topology) {
    this.topology = topology;
    names = new NodeNames(topology.network());
  }

  /** The shortest in km. */
  public int[] between(String source, String destination) {
    int from = names.number(source);
    int to = names.number(destination);
    if (from == to) {
      throw new InvalidInputException("source and destination are both " + Words.quote(source));
    }
    return new PathFinder(topology, PathOrder.KM, 1)
        .paths(from, to).stream()
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "there is no path from "
                            + Words.quote(source)
                            + " to "
                            + Words.quote(destination)));
  }

  /** Nodes between bars, or between commas if there is no bar. */
  public int[] parse(String route) {
    int[] nodes =
        Stream.of(route.split(route.contains("|") ? "\\|" : ",", -1))
            .mapToInt(names::number)
            .toArray();
    if (nodes.length < 2) {
      throw new InvalidInputException("a route has two nodes or more, as in A,B,C");
    }
    BitSet seen = new BitSet();
    for (int node : nodes) {
      if (seen.get(node)) {
        throw new InvalidInputException("the route comes to " + id(node) + " twice");
      }
      seen.set(node);
    }
    return IntStream.range(1, nodes.length)
        .map(hop -> shortestArc(nodes[hop - 1], nodes[hop]))
        .toArray();
  }

  /** Each row's {@code route}. */
  public List<int[]> read(Input table, Notices notices) {
    List<int[]> routes = new ArrayList<>();
    TableFinder.in(table, notices)
        .require(List.of(ROUTE), Subject.of("routes", "paths"))
        .withNumbers()
        .forEach(row -> routes.add(row.read(ROUTE, this::parse)));
    if (routes.isEmpty()) {
      throw table.error("the table has no routes");
    }
    return routes;
  }

  private int shortestArc(int from, int to) {
    return IntStream.of(topology.arcsFrom(from))
        .filter(arc -> topology.head(arc) == to)
        .boxed()
        .min(Comparator.comparingLong(topology::length))
        .orElseThrow(
            () -> new InvalidInputException("no link joins " + id(from) + " and " + id(to)));
  }

  private String id(int node) {
    return Words.quote(topology.node(node).id());
  }
}
