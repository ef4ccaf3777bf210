package org.mixgrid.study.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jgrapht.alg.drawing.model.Point2D;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.formats.Words;

/**
 * A network with its flex nodes, and the order in which some became so.
 *
 * @param order the ids of the upgraded nodes
 */
public record UpgradeMap(String name, Network network, List<String> order) implements Figure {
  private static final int WIDTH = 640;
  private static final int HEIGHT = 520;
  private static final int MARGIN = 48;
  private static final int MOST_LABELS = 30;
  private static final String FLEX = "#0072B2";
  private static final String UPGRADED = "#D55E00";

  @Override
  public DataTable data() {
    return new DataTable(
        name,
        List.of("id", "name", "grid", "step"),
        network.nodes().stream()
            .map(
                node ->
                    Arrays.<@Nullable Object>asList(
                        node.id(),
                        node.name(),
                        Words.of(node.grid()),
                        order.contains(node.id()) ? (Object) (order.indexOf(node.id()) + 1) : null))
            .toList(),
        false);
  }

  @Override
  public String svg() {
    Map<String, Point2D> places = fitted(MapLayout.of(network));
    Function<String, Point2D> at = id -> requireNonNull(places.get(id));
    Set<String> flex =
        network.nodes().stream().filter(Node::isFlex).map(Node::id).collect(Collectors.toSet());
    Svg svg = new Svg();
    for (Link link : network.links()) {
      boolean inIsland = flex.contains(link.from()) && flex.contains(link.to());
      Point2D from = at.apply(link.from());
      Point2D to = at.apply(link.to());
      svg.add(
          "<path d='M%.1f,%.1fL%.1f,%.1f' stroke='%s' stroke-width='%s'/>",
          from.getX(),
          from.getY(),
          to.getX(),
          to.getY(),
          inIsland ? FLEX : "#b4b9c0",
          inIsland ? "4" : "1.2");
    }
    for (Node node : network.nodes()) {
      Point2D place = at.apply(node.id());
      int step = order.indexOf(node.id()) + 1;
      drawNode(svg, place.getX(), place.getY(), node.isFlex(), step);
      if (step > 0 || places.size() <= MOST_LABELS) {
        svg.add(
            "<text x='%.1f' y='%.1f' text-anchor='middle' font-size='11' stroke='#fff' stroke-width='3' paint-order='stroke'>%s</text>",
            place.getX(),
            place.getY() + (step > 0 ? 22 : 17),
            Markup.escape(requireNonNullElse(node.name(), node.id())));
      }
    }
    List<String> legend = List.of("fixed", "flex already", "upgraded at this step");
    for (int kind = 0; kind < legend.size(); kind++) {
      drawNode(svg, MARGIN + 120 * kind, 16, kind > 0, kind / 2);
      svg.add("<text x='%d' y='20'>%s</text>", MARGIN + 120 * kind + 15, legend.get(kind));
    }
    return svg.document(
        WIDTH,
        (int) places.values().stream().mapToDouble(Point2D::getY).max().orElse(0) + MARGIN,
        "Upgrades of " + network.name());
  }

  private static void drawNode(Svg svg, double x, double y, boolean flex, int step) {
    if (step > 0) {
      svg.add("<circle cx='%.1f' cy='%.1f' r='10' fill='%s'/>", x, y, UPGRADED);
      svg.add(
          "<text x='%.1f' y='%.1f' text-anchor='middle' font-size='12' font-weight='bold' fill='#fff'>%d</text>",
          x, y + 4, step);
    } else if (flex) {
      svg.add("<circle cx='%.1f' cy='%.1f' r='6' fill='%s'/>", x, y, FLEX);
    } else {
      svg.add("<path d='M%.1f,%.1fh8v8h-8z' fill='#fff' stroke='#444'/>", x - 4, y - 4);
    }
  }

  private static Map<String, Point2D> fitted(Map<String, Point2D> places) {
    DoubleSummaryStatistics x =
        places.values().stream().mapToDouble(Point2D::getX).summaryStatistics();
    DoubleSummaryStatistics y =
        places.values().stream().mapToDouble(Point2D::getY).summaryStatistics();
    double scale =
        Math.min(
            (WIDTH - 2 * MARGIN) / Math.max(1e-9, x.getMax() - x.getMin()),
            HEIGHT / Math.max(1e-9, y.getMax() - y.getMin()));
    Map<String, Point2D> fitted = new HashMap<>();
    places.forEach(
        (id, place) ->
            fitted.put(
                id,
                Point2D.of(
                    WIDTH / 2.0 + scale * (place.getX() - (x.getMin() + x.getMax()) / 2),
                    MARGIN + scale * (place.getY() - y.getMin()))));
    return fitted;
  }
}
