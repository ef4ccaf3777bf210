package org.mixgrid.formats.json;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Carrier;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.IntentState;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Segment;
import org.mixgrid.api.intent.Signal;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Words;

/** Reads what a controller has installed, from the pages of {@code GET /intents}. */
public final class LiveIntents {
  private final Map<String, Link> links;
  private final Map<String, Node> nodes;

  private LiveIntents(Network network) {
    links = network.links().stream().collect(Collectors.toMap(Link::id, link -> link));
    nodes = network.nodes().stream().collect(Collectors.toMap(Node::id, node -> node));
  }

  /** Their lightpaths have slots and units, but no lengths and no GSNR. */
  public static List<Intent> read(List<Input> pages, Network network) {
    LiveIntents reader = new LiveIntents(network);
    Map<String, Intent> byKey = new LinkedHashMap<>();
    JsonValue next = null;
    boolean hasLastPage = pages.isEmpty();
    for (Input page : pages) {
      JsonValue root = JsonValue.parse(page);
      for (JsonValue value : root.get("intents").list()) {
        Intent intent = reader.intent(value);
        if (byKey.put(intent.key(), intent) != null) {
          throw value.error("the intent " + Words.quote(intent.key()) + " is given twice");
        }
      }
      next = root.find("next").orElse(next);
      hasLastPage |= root.find("next").isEmpty();
    }
    if (next != null && !hasLastPage) {
      throw next.error("more intents follow; ask for ?limit=10000, or give every page");
    }
    return List.copyOf(byKey.values());
  }

  private Intent intent(JsonValue value) {
    IntentRequest request = IntentJson.requestIn(value);
    Stream.of("source", "destination").map(value::get).forEach(this::node);
    Function<String, @Nullable Lightpath> path =
        field -> value.find(field).map(this::lightpath).orElse(null);
    return new Intent(
        value.get("key").text(),
        request,
        value.get("state").word(IntentState.class),
        path.apply("lightpath"),
        path.apply("backup"),
        null,
        path.apply("home"),
        Signal.UNKNOWN);
  }

  private Lightpath lightpath(JsonValue value) {
    List<Segment> segments = new ArrayList<>();
    Node at = node(first(value.get("nodes")));
    first(value.get("segments"));
    for (JsonValue segment : value.get("segments").list()) {
      Segment read = segment(segment, at);
      segments.add(read);
      at = requireNonNull(nodes.get(read.nodes().get(read.links().size())));
    }
    return new Lightpath(
        segments,
        value.listOrEmpty("carriers").stream()
            .map(
                carrier ->
                    new Carrier(
                        node(carrier.get("node")).id(),
                        "",
                        carrier.get("centreMHz").longInteger(),
                        null,
                        carrier.find("transceiver").map(JsonValue::text).orElse(null),
                        carrier.find("port").map(JsonValue::text).orElse(null)))
            .toList());
  }

  private Segment segment(JsonValue value, Node source) {
    List<String> route = new ArrayList<>(List.of(source.id()));
    List<LinkWindow> windows = new ArrayList<>();
    Node from = source;
    first(value.get("links"));
    for (JsonValue hop : value.get("links").list()) {
      Link link = links.get(hop.get("id").text());
      if (link == null || !List.of(link.from(), link.to()).contains(from.id())) {
        throw hop.error(
            "the network has no link %s at node %s"
                .formatted(Words.quote(hop.get("id").text()), Words.quote(from.id())));
      }
      Node to = requireNonNull(nodes.get(link.opposite(from.id())));
      SlotRange window =
          hop.check(
              () -> new SlotRange(value.get("firstSlot").integer(), hop.get("slots").integer()));
      int channel = from.isFlex() && to.isFlex() ? 1 : SlotRange.SLOTS_PER_CHANNEL;
      if (window.firstSlot() % channel != 0) {
        throw hop.error("the link has a fixed node, and the window is off the 50 GHz grid");
      }
      windows.add(
          new LinkWindow(
              link.id(),
              from.id(),
              window,
              (window.slots() + channel - 1) / channel * channel,
              from.isFlex() && (source.isFlex() || to.isFlex())));
      route.add(to.id());
      from = to;
    }
    return new Segment(
        route, 0, value.get("format").text(), Double.POSITIVE_INFINITY, windows, List.of());
  }

  private static JsonValue first(JsonValue list) {
    return list.list().stream().findFirst().orElseThrow(() -> list.error("it cannot be empty"));
  }

  private Node node(JsonValue id) {
    return Optional.ofNullable(nodes.get(id.text()))
        .orElseThrow(() -> id.error("the network has no node " + Words.quote(id.text())));
  }
}
