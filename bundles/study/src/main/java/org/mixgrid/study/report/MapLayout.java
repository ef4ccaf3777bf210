package org.mixgrid.study.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.jgrapht.alg.drawing.FRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.LayoutModel2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;
import org.jgrapht.alg.drawing.model.Point2D;
import org.jgrapht.graph.Pseudograph;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.Position;

/** Places nodes on a plane, y downwards: by their coordinates if all have some, else by springs. */
final class MapLayout {
  private static final int ITERATIONS = 200;
  private static final double SPREAD = 0.5;

  private MapLayout() {}

  static Map<String, Point2D> of(Network network) {
    List<Position> positions =
        network.nodes().stream().map(Node::position).filter(Objects::nonNull).toList();
    if (positions.size() < network.nodes().size()) {
      return bySprings(network);
    }
    double shrink =
        Math.cos(Math.toRadians(positions.stream().mapToDouble(Position::lat).average().orElse(0)));
    Map<String, Point2D> places = new HashMap<>();
    for (int node = 0; node < positions.size(); node++) {
      places.put(
          network.nodes().get(node).id(),
          Point2D.of(shrink * positions.get(node).lon(), -positions.get(node).lat()));
    }
    return places;
  }

  private static Map<String, Point2D> bySprings(Network network) {
    Pseudograph<String, Link> graph = new Pseudograph<>(null, null, false);
    network.nodes().forEach(node -> graph.addVertex(node.id()));
    network.links().forEach(link -> graph.addEdge(link.from(), link.to(), link));
    LayoutModel2D<String> model = new MapLayoutModel2D<>(Box2D.of(1000, 800));
    new FRLayoutAlgorithm2D<String, Link>(ITERATIONS, SPREAD, new Random(1)).layout(graph, model);
    return model.collect();
  }
}
