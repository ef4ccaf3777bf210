package org.mixgrid.tapi;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Directionality;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.formats.Numbers;
import org.mixgrid.tapi.restconf.TreeWriter;

/** The network, with its free spectrum and the end points of its connections. */
final class TopologyTree {
  private static final BigDecimal MICROSECONDS_PER_KM = BigDecimal.valueOf(5);

  /** A link, or one of its directions. */
  private record Arc(String uuid, Link link, String from) {}

  private final TreeWriter out;
  private final Common common;
  private final Reading reading;
  private final Uuids uuids;
  private final Map<String, List<Link>> linksByNode = new HashMap<>();
  private final Map<List<String>, List<SlotRange>> freeByPort = new HashMap<>();
  private @Nullable Map<List<String>, List<Connection.Point>> pointsByPort;

  TopologyTree(TreeWriter out, Reading reading) {
    this.out = out;
    this.reading = reading;
    common = new Common(out);
    uuids = reading.uuids;
  }

  void interfacePoints() {
    common.objects(
        "service-interface-point",
        () -> reading.network().nodes(),
        node -> uuids.interfacePoint(node.id()),
        node -> {
          common.name(node.id());
          out.leaf("layer-protocol-name", Common.LAYER);
          out.leaves("supported-layer-protocol-qualifier", List.of(Common.QUALIFIER));
          out.leaf("direction", "BIDIRECTIONAL");
          common.states(true);
          List<SlotRange> band =
              List.of(
                  new SlotRange(
                      0,
                      links(node).stream()
                          .mapToInt(Link::slots)
                          .max()
                          .orElse(reading.network().slots())));
          out.container(
              ContextTree.INTERFACE_POINT_SPEC,
              () ->
                  out.container(
                      "mc-pool",
                      () -> {
                        common.bands("supportable-spectrum", band, node.isFlex());
                        // ONOS understands nothing else.
                        common.bands("available-spectrum", band, false);
                      }));
        });
  }

  void topologies() {
    common.single(
        "topology",
        "uuid",
        uuids.topology,
        () -> {
          common.name(reading.network().name());
          out.leaves("layer-protocol-name", List.of(Common.LAYER));
          common.objects(
              "node", () -> reading.network().nodes(), node -> uuids.node(node.id()), this::node);
          common.objects("link", this::arcs, Arc::uuid, this::link);
        });
  }

  private List<Link> links(Node node) {
    if (linksByNode.isEmpty()) {
      reading
          .network()
          .links()
          .forEach(
              link ->
                  Stream.of(link.from(), link.to())
                      .forEach(
                          end ->
                              linksByNode
                                  .computeIfAbsent(end, unused -> new ArrayList<>())
                                  .add(link)));
    }
    return linksByNode.getOrDefault(node.id(), List.of());
  }

  private void node(Node node) {
    common.name(node.id());
    out.leaves("layer-protocol-name", List.of(Common.LAYER));
    common.states(!reading.snapshot().unreachable().contains(node.id()));
    costs(0);
    Map<String, Link> lines =
        links(node).stream().collect(Collectors.toMap(Link::id, link -> link));
    common.objects(
        "owned-node-edge-point",
        () -> Stream.concat(Stream.of(Link.ADD_DROP), links(node).stream().map(Link::id)).toList(),
        port -> uuids.edgePoint(node.id(), port),
        port -> edgePoint(node, port, lines.get(port)));
  }

  private void costs(double km) {
    common.single(
        "cost-characteristic", "cost-name", "km", () -> out.leaf("cost-value", Numbers.plain(km)));
    common.single(
        "latency-characteristic",
        "traffic-property-name",
        "propagation-us",
        () ->
            out.leaf(
                "fixed-latency-characteristic",
                Numbers.plain(BigDecimal.valueOf(km).multiply(MICROSECONDS_PER_KM).doubleValue())));
  }

  private void edgePoint(Node node, String port, @Nullable Link line) {
    common.name(port);
    out.leaf("layer-protocol-name", Common.LAYER);
    out.leaves("supported-cep-layer-protocol-qualifier", List.of(Common.QUALIFIER));
    out.leaf("link-port-direction", "BIDIRECTIONAL");
    common.states(true);
    if (line == null) {
      common.references(
          "mapped-service-interface-point",
          "service-interface-point-uuid",
          () -> List.of(uuids.interfacePoint(node.id())));
    } else {
      out.container(
          Common.PHOTONIC + "media-channel-node-edge-point-spec",
          () -> out.container("mc-pool", () -> pool(node, line)));
    }
    List<Connection.Point> points =
        pointsByPort().getOrDefault(List.of(node.id(), port), List.of());
    if (!points.isEmpty()) {
      out.container(
          "tapi-connectivity:cep-list",
          () ->
              common.objects(
                  "connection-end-point", () -> points, Connection.Point::uuid, this::endPoint));
    }
  }

  private void pool(Node node, Link line) {
    if (freeByPort.isEmpty()) {
      reading
          .snapshot()
          .freeSlots()
          .forEach(each -> freeByPort.put(List.of(each.from(), each.link()), each.runs()));
    }
    List<SlotRange> free = requireNonNull(freeByPort.get(List.of(node.id(), line.id())));
    List<SlotRange> occupied = new ArrayList<>();
    for (int index = 0; index <= free.size(); index++) {
      int first = index == 0 ? 0 : free.get(index - 1).end();
      int end = index == free.size() ? line.slots() : free.get(index).firstSlot();
      if (end > first) {
        occupied.add(new SlotRange(first, end - first));
      }
    }
    common.bands("supportable-spectrum", List.of(new SlotRange(0, line.slots())), node.isFlex());
    common.bands("available-spectrum", free, node.isFlex());
    common.bands("occupied-spectrum", occupied, node.isFlex());
  }

  private Map<List<String>, List<Connection.Point>> pointsByPort() {
    if (pointsByPort == null) {
      pointsByPort =
          reading
              .connections()
              .flatMap(each -> each.points().stream())
              .collect(Collectors.groupingBy(point -> List.of(point.node(), point.port())));
    }
    return pointsByPort;
  }

  private void endPoint(Connection.Point point) {
    out.leaf("layer-protocol-name", Common.LAYER);
    out.leaf("layer-protocol-qualifier", Common.QUALIFIER);
    out.container(
        "parent-node-edge-point", () -> common.edgePoint(uuids, point.node(), point.port()));
    common.states(point.state());
    out.container(
        "tapi-photonic-media:media-channel-connection-end-point-spec",
        () ->
            out.container(
                "media-channel",
                () -> out.container("occupied-spectrum", () -> common.band(point.window()))));
  }

  private List<Arc> arcs() {
    boolean bothWays = reading.network().lightpaths() == Directionality.BIDIRECTIONAL;
    return reading.network().links().stream()
        .flatMap(
            link ->
                bothWays
                    ? Stream.of(new Arc(uuids.link(link.id(), null), link, link.from()))
                    : Stream.of(link.from(), link.to())
                        .map(from -> new Arc(uuids.link(link.id(), from), link, from)))
        .toList();
  }

  private void link(Arc arc) {
    String id = arc.link.id();
    common.name(id);
    out.leaves("layer-protocol-name", List.of(Common.LAYER));
    out.leaf("direction", Common.direction(reading.network()));
    common.states(!reading.snapshot().linksDown().contains(id));
    out.list(
        "node-edge-point",
        () -> List.of(arc.from, arc.link.opposite(arc.from)),
        node -> List.of(uuids.topology, uuids.node(node), uuids.edgePoint(node, id)),
        node -> common.edgePoint(uuids, node, id));
    costs(arc.link.km());
    out.list(
        "risk-characteristic",
        () -> arc.link.srlgs().isEmpty() ? List.of("link") : List.of("link", "srlg"),
        List::of,
        kind -> {
          out.leaf("risk-characteristic-name", kind);
          out.leaves(
              "risk-identifier-list",
              kind.equals("link") ? List.of(id) : List.copyOf(arc.link.srlgs()));
        });
    common.single("validation-mechanism", "validation-mechanism", "configured", () -> {});
    out.leaves("transitioned-layer-protocol-name", List.of(Common.LAYER, Common.LAYER));
  }
}
