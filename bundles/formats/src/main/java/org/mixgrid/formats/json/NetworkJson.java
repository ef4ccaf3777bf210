package org.mixgrid.formats.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.network.DeviceAccess;
import org.mixgrid.api.network.Directionality;
import org.mixgrid.api.network.Grid;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.Position;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.formats.UniqueIds;
import org.mixgrid.formats.Words;

/** The native network format. */
public final class NetworkJson {
  private NetworkJson() {}

  /**
   * Reads a network, and refuses unknown fields.
   *
   * @param slots for links with none of their own, in place of the file's default
   */
  public static Network read(JsonValue root, String defaultName, @Nullable Integer slots) {
    root.allowing("name", "slots", "lightpaths", "nodes", "links");
    int fileSlots = root.find("slots").map(JsonValue::integer).orElse(Network.DEFAULT_SLOTS);
    int defaultSlots = slots != null ? slots : fileSlots;
    String name = root.find("name").map(JsonValue::text).orElse(defaultName);
    Directionality lightpaths =
        root.find("lightpaths")
            .map(value -> value.word(Directionality.class))
            .orElse(Directionality.BIDIRECTIONAL);
    List<Node> nodes = root.get("nodes").list().stream().map(NetworkJson::node).toList();
    Network bare = root.check(() -> new Network(name, defaultSlots, lightpaths, nodes, List.of()));
    List<Link> links = links(root.get("links").list(), bare);
    return root.check(() -> new Network(name, defaultSlots, lightpaths, nodes, links));
  }

  private static Node node(JsonValue node) {
    node.allowing("id", "name", "grid", "lon", "lat", "device");
    boolean placed = node.find("lon").isPresent() || node.find("lat").isPresent();
    return node.check(
        () ->
            new Node(
                node.get("id").text(),
                optionalText(node, "name"),
                node.find("grid").map(grid -> grid.word(Grid.class)).orElse(Grid.FIXED),
                placed ? new Position(node.get("lon").number(), node.get("lat").number()) : null,
                node.find("device").map(NetworkJson::device).orElse(null)));
  }

  private static DeviceAccess device(JsonValue device) {
    device.allowing("driver", "host", "port", "credentials", "hostKey", "ports");
    Map<String, DeviceAccess.PortNames> ports = new LinkedHashMap<>();
    for (JsonValue port : device.find("ports").map(JsonValue::fields).orElse(List.of())) {
      port.allowing("in", "out");
      ports.put(
          port.name(), new DeviceAccess.PortNames(port.get("in").text(), port.get("out").text()));
    }
    return device.check(
        () ->
            new DeviceAccess(
                device.get("driver").text(),
                optionalText(device, "host"),
                device.find("port").map(JsonValue::integer).orElse(null),
                optionalText(device, "credentials"),
                optionalText(device, "hostKey"),
                ports));
  }

  private static List<Link> links(List<JsonValue> values, Network bare) {
    Set<String> nodeIds =
        bare.nodes().stream().map(Node::id).collect(Collectors.toCollection(LinkedHashSet::new));
    UniqueIds ids = UniqueIds.forLinks();
    for (JsonValue link : values) {
      link.allowing("id", "from", "to", "km", "slots", "reserved");
      link.find("id").ifPresent(id -> ids.reserve(id.text()));
    }
    List<Link> links = new ArrayList<>();
    for (JsonValue link : values) {
      String from = link.get("from").text();
      String to = link.get("to").text();
      String id = link.find("id").map(JsonValue::text).orElseGet(() -> ids.next(from + "-" + to));
      for (JsonValue end : List.of(link.get("from"), link.get("to"))) {
        if (!nodeIds.contains(end.text())) {
          String hint =
              Words.nearest(end.text(), nodeIds)
                  .map(node -> "; did you mean " + Words.quote(node) + "?")
                  .orElse("");
          throw end.error(
              "link "
                  + Words.quote(id)
                  + " ends at "
                  + Words.quote(end.text())
                  + ", which is not a node"
                  + hint);
        }
      }
      double km = link.get("km").number();
      int slots = link.find("slots").map(JsonValue::integer).orElse(bare.slots());
      List<SlotRange> reserved =
          link.listOrEmpty("reserved").stream().map(NetworkJson::range).toList();
      try {
        links.add(new Link(id, from, to, km, slots, reserved));
      } catch (InvalidInputException e) {
        throw e.at("link " + Words.quote(id)).at(link.place());
      }
    }
    return links;
  }

  private static SlotRange range(JsonValue range) {
    range.allowing("firstSlot", "slots");
    return range.check(
        () -> new SlotRange(range.get("firstSlot").integer(), range.get("slots").integer()));
  }

  private static @Nullable String optionalText(JsonValue object, String field) {
    return object.find(field).map(JsonValue::text).orElse(null);
  }

  public static Fields write(Network network) {
    return Fields.of("name", network.name())
        .put("slots", network.slots())
        .put("lightpaths", network.lightpaths())
        .putEach("nodes", network.nodes(), NetworkJson::write)
        .putEach("links", network.links(), link -> write(link, network.slots()));
  }

  private static Fields write(Node node) {
    Fields fields = Fields.of("id", node.id()).put("name", node.name()).put("grid", node.grid());
    if (node.position() != null) {
      fields.put("lon", node.position().lon()).put("lat", node.position().lat());
    }
    return fields.put("device", node.device() == null ? null : write(node.device()));
  }

  private static Fields write(DeviceAccess device) {
    Fields ports = new Fields();
    device
        .ports()
        .forEach(
            (port, names) -> ports.put(port, Fields.of("in", names.in()).put("out", names.out())));
    return Fields.of("driver", device.driver())
        .put("host", device.host())
        .put("port", device.port())
        .put("credentials", device.credentials())
        .put("hostKey", device.hostKey())
        .put("ports", device.ports().isEmpty() ? null : ports);
  }

  private static Fields write(Link link, int defaultSlots) {
    Fields fields =
        Fields.of("id", link.id())
            .put("from", link.from())
            .put("to", link.to())
            .put("km", link.km())
            .put("slots", link.slots() == defaultSlots ? null : (Integer) link.slots());
    return link.reserved().isEmpty()
        ? fields
        : fields.putEach("reserved", link.reserved(), NetworkJson::write);
  }

  static Fields write(SlotRange range) {
    return Fields.of("firstSlot", range.firstSlot()).put("slots", range.slots());
  }
}
