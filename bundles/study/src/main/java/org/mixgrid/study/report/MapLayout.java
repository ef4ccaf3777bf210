package org.mixgrid.study.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.DoubleSummaryStatistics;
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

  static final int MARGIN = 48;
  private static final int WIDTH = 640;
  private static final int HEIGHT = 520;
  private static final int MOST_LABELS = 30;

  private final Map<String, Point2D> fitted = new HashMap<>();

  MapLayout(Network network) {
    Map<String, Point2D> places = unscaled(network);
    DoubleSummaryStatistics x =
        places.values().stream().mapToDouble(Point2D::getX).summaryStatistics();
    DoubleSummaryStatistics y =
        places.values().stream().mapToDouble(Point2D::getY).summaryStatistics();
    double scale =
        Math.min(
            (WIDTH - 2 * MARGIN) / Math.max(1e-9, x.getMax() - x.getMin()),
            HEIGHT / Math.max(1e-9, y.getMax() - y.getMin()));
    places.forEach(
        (id, place) ->
            fitted.put(
                id,
                Point2D.of(
                    WIDTH / 2.0 + scale * (place.getX() - (x.getMin() + x.getMax()) / 2),
                    MARGIN + scale * (place.getY() - y.getMin()))));
  }

  Point2D at(String node) {
    return requireNonNull(fitted.get(node));
  }

  boolean hasRoomForLabels() {
    return fitted.size() <= MOST_LABELS;
  }

  void drawLink(Svg svg, Link link, String colour, double width) {
    Point2D from = at(link.from());
    Point2D to = at(link.to());
    svg.add(
        "<path d='M%.1f,%.1fL%.1f,%.1f' stroke='%s' stroke-width='%.1f'/>",
        from.getX(), from.getY(), to.getX(), to.getY(), colour, width);
  }

  void drawLabel(Svg svg, Node node, int below) {
    svg.add(
        "<text x='%.1f' y='%.1f' text-anchor='middle' font-size='11' stroke='#fff' stroke-width='3' paint-order='stroke'>%s</text>",
        at(node.id()).getX(),
        at(node.id()).getY() + below,
        Markup.escape(requireNonNullElse(node.name(), node.id())));
  }

  String document(Svg svg, String title) {
    return svg.document(
        WIDTH,
        (int) fitted.values().stream().mapToDouble(Point2D::getY).max().orElse(0) + MARGIN,
        title);
  }

  private static Map<String, Point2D> unscaled(Network network) {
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
