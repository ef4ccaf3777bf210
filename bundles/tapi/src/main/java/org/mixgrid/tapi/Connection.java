package org.mixgrid.tapi;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentState;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.api.network.SlotRange;

/**
 * A service's lightpath or its backup.
 *
 * @param points two for each node, in the order of the route
 */
record Connection(String uuid, Intent intent, String role, List<Point> points) {
  /** A connection end point. */
  record Point(String uuid, String node, String port, SlotRange window, IntentState state) {}

  /** None while it has failed. */
  static List<Connection> of(Intent intent, Uuids uuids) {
    return Stream.concat(
            Stream.ofNullable(intent.lightpath())
                .map(lightpath -> of(intent, "lightpath", lightpath, uuids)),
            Stream.ofNullable(intent.backup()).map(backup -> of(intent, "backup", backup, uuids)))
        .toList();
  }

  private static Connection of(Intent intent, String role, Lightpath lightpath, Uuids uuids) {
    List<String> nodes = lightpath.nodes();
    List<LinkWindow> links = lightpath.links();
    List<Point> points = new ArrayList<>(2 * nodes.size());
    for (int index = 0; index < 2 * nodes.size(); index++) {
      String node = nodes.get(index / 2);
      LinkWindow link = links.get(Math.min(Math.max(0, index - 1) / 2, links.size() - 1));
      String port = index == 0 || index == 2 * nodes.size() - 1 ? Link.ADD_DROP : link.link();
      points.add(
          new Point(
              uuids.of("cep", intent.key(), role, node, port),
              node,
              port,
              link.window(),
              intent.state()));
    }
    return new Connection(uuids.of("connection", intent.key(), role), intent, role, points);
  }

  List<Point> ends() {
    return List.of(points.get(0), points.get(points.size() - 1));
  }

  /** The connection within each node. It has no role of its own. */
  List<Connection> lower(Uuids uuids) {
    return IntStream.range(0, points.size() / 2)
        .mapToObj(
            hop ->
                new Connection(
                    uuids.of("connection", intent.key(), role, points.get(2 * hop).node),
                    intent,
                    "",
                    points.subList(2 * hop, 2 * hop + 2)))
        .toList();
  }
}
