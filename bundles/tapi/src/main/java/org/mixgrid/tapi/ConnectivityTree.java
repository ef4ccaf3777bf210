package org.mixgrid.tapi;

import java.util.List;
import java.util.stream.Stream;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.formats.json.JsonValue;
import org.mixgrid.tapi.restconf.TreeWriter;

/** The services, and their connections. */
final class ConnectivityTree {
  static final String SERVICE = "connectivity-service";

  private final TreeWriter out;
  private final Common common;
  private final Reading reading;
  private final Uuids uuids;

  ConnectivityTree(TreeWriter out, Reading reading) {
    this.out = out;
    this.reading = reading;
    common = new Common(out);
    uuids = reading.uuids;
  }

  void write() {
    List<Intent> services =
        out.wantedKey(SERVICE).map(reading::service).orElseGet(reading::services);
    if (services.isEmpty()) {
      // TeraFlowSDN fails without it.
      out.emptyList(SERVICE);
    }
    common.objects(SERVICE, () -> services, Intent::key, this::service);
    common.objects(
        "connection",
        () ->
            reading
                .connections()
                .flatMap(each -> Stream.concat(Stream.of(each), each.lower(uuids).stream()))
                .toList(),
        Connection::uuid,
        this::connection);
  }

  private void service(Intent intent) {
    List<Connection> connections = reading.connections(intent);
    JsonValue stored = ServiceRequest.storedWith(intent);
    stored.fields().stream()
        .filter(member -> !member.name().equals("end-point"))
        .forEach(this::copy);
    out.list(
        "end-point",
        stored.get("end-point")::list,
        ConnectivityTree::keyOf,
        end -> {
          end.fields().forEach(this::copy);
          boolean isSource =
              end.get("service-interface-point")
                  .get("service-interface-point-uuid")
                  .text()
                  .equals(uuids.interfacePoint(intent.request().source()));
          points(connections.stream().map(each -> each.ends().get(isSource ? 0 : 1)).toList());
        });
    common.states(intent.state());
    common.references(
        "connection", "connection-uuid", () -> connections.stream().map(Connection::uuid).toList());
  }

  /** A member in standard form: every leaf is text, and an entry's key comes first. */
  private void copy(JsonValue member) {
    if (member.isObject()) {
      out.container(member.name(), () -> member.fields().forEach(this::copy));
    } else if (!member.isList()) {
      out.leaf(member.name(), member.text());
    } else if (member.list().stream().allMatch(JsonValue::isObject)) {
      out.list(
          member.name(),
          member::list,
          ConnectivityTree::keyOf,
          entry -> entry.fields().forEach(this::copy));
    } else {
      out.leaves(member.name(), member.list().stream().map(JsonValue::text).toList());
    }
  }

  private static List<String> keyOf(JsonValue entry) {
    return List.of(entry.fields().get(0).text());
  }

  private void connection(Connection connection) {
    out.leaf("layer-protocol-name", Common.LAYER);
    out.leaf("direction", Common.direction(reading.network()));
    common.states(connection.intent().state());
    points(connection.ends());
    if (!connection.role().isEmpty()) {
      common.name(connection.role());
      common.references(
          "lower-connection",
          "connection-uuid",
          () -> connection.lower(uuids).stream().map(Connection::uuid).toList());
      common.single("route", "local-id", "1", () -> points(connection.points()));
    }
  }

  private void points(List<Connection.Point> points) {
    out.list(
        "connection-end-point",
        () -> points,
        point ->
            List.of(
                uuids.topology,
                uuids.node(point.node()),
                uuids.edgePoint(point.node(), point.port()),
                point.uuid()),
        point -> {
          common.edgePoint(uuids, point.node(), point.port());
          out.leaf("connection-end-point-uuid", point.uuid());
        });
  }
}
