package org.mixgrid.study.report;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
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
    MapLayout map = new MapLayout(network);
    Set<String> flex =
        network.nodes().stream().filter(Node::isFlex).map(Node::id).collect(Collectors.toSet());
    Svg svg = new Svg();
    for (Link link : network.links()) {
      boolean inIsland = flex.contains(link.from()) && flex.contains(link.to());
      map.drawLink(svg, link, inIsland ? FLEX : "#b4b9c0", inIsland ? 4 : 1.2);
    }
    for (Node node : network.nodes()) {
      Point2D place = map.at(node.id());
      int step = order.indexOf(node.id()) + 1;
      drawNode(svg, place.getX(), place.getY(), node.isFlex(), step);
      if (step > 0 || map.hasRoomForLabels()) {
        map.drawLabel(svg, node, step > 0 ? 22 : 17);
      }
    }
    List<String> legend = List.of("fixed", "flex already", "upgraded at this step");
    for (int kind = 0; kind < legend.size(); kind++) {
      drawNode(svg, MapLayout.MARGIN + 120 * kind, 16, kind > 0, kind / 2);
      svg.add(
          "<text x='%d' y='20'>%s</text>", MapLayout.MARGIN + 120 * kind + 15, legend.get(kind));
    }
    return map.document(svg, "Upgrades of " + network.name());
  }

  static void drawNode(Svg svg, double x, double y, boolean flex, int step) {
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
}
