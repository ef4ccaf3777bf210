package org.mixgrid.study.report;

import java.util.List;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.formats.Numbers;

/**
 * A network whose links are as thick as they are used.
 *
 * @param loads one for each link, in the network's order
 */
public record LoadMap(String name, Network network, List<Load> loads) implements Figure {
  private static final String USED = "#56B4E9";
  private static final String FULL = "#D55E00";

  /** With the Gb/s that it has no room for. */
  public record Load(Link link, double utilisation, double blockedGbps) {}

  @Override
  public DataTable data() {
    return new DataTable(
        name,
        List.of("link", "from", "to", "utilisation", "blockedGbps"),
        loads.stream()
            .map(
                each ->
                    DataTable.row(
                        each.link.id(),
                        each.link.from(),
                        each.link.to(),
                        each.utilisation,
                        each.blockedGbps))
            .toList(),
        false);
  }

  @Override
  public String svg() {
    MapLayout map = new MapLayout(network);
    Svg svg = new Svg();
    double most = loads.stream().mapToDouble(Load::utilisation).max().orElse(0);
    loads.forEach(
        each ->
            map.drawLink(
                svg,
                each.link,
                each.blockedGbps > 0 ? FULL : USED,
                0.8 + 6.2 * each.utilisation / Math.max(most, 1e-9)));
    for (Node node : network.nodes()) {
      UpgradeMap.drawNode(
          svg, map.at(node.id()).getX(), map.at(node.id()).getY(), node.isFlex(), 0);
      if (map.hasRoomForLabels()) {
        map.drawLabel(svg, node, 17);
      }
    }
    UpgradeMap.drawNode(svg, MapLayout.MARGIN, 16, false, 0);
    UpgradeMap.drawNode(svg, MapLayout.MARGIN + 80, 16, true, 0);
    svg.add(
        "<text x='60' y='20'>fixed</text><text x='140' y='20'>flex</text><path d='M200,16h24' stroke='%s' stroke-width='7'/><text x='232' y='20'>%s used</text>",
        USED, Numbers.percent(most, 0));
    if (loads.stream().anyMatch(each -> each.blockedGbps > 0)) {
      svg.add(
          "<path d='M330,16h24' stroke='%s' stroke-width='7'/><text x='362' y='20'>full</text>",
          FULL);
    }
    return map.document(svg, "The load on " + network.name());
  }
}
