package org.mixgrid.formats.network.reader;

import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.JsonValue;
import org.mixgrid.formats.network.draft.Draft;

/**
 * Reads NetworkX's node-link JSON, and Flex Net Sim's, which differs in its names and always lists
 * arcs.
 */
final class NodeLinkReader {
  private NodeLinkReader() {}

  /**
   * Anything that only a native file has settles it the other way, so that its misspellings are
   * reported.
   */
  static boolean recognises(Source source) {
    JsonValue root = source.json();
    if (!root.isObject() || root.find("nodes").isEmpty() && root.find("directed").isEmpty()) {
      return false;
    }
    List<JsonValue> links = links(root).stream().filter(JsonValue::isObject).toList();
    if (root.find("directed").isPresent() || root.find("multigraph").isPresent()) {
      return true;
    }
    boolean looksNative =
        root.find("lightpaths").isPresent()
            || root.find("slots").isPresent()
            || links.stream()
                .anyMatch(
                    link ->
                        Stream.of("from", "to", "reserved")
                            .anyMatch(field -> link.find(field).isPresent()));
    return !looksNative
        && links.stream()
            .anyMatch(link -> link.find("source").isPresent() || link.find("src").isPresent());
  }

  static Draft read(Source source) {
    JsonValue root = source.json();
    List<JsonValue> links = links(root);
    if (root.find("links").isEmpty() && root.find("edges").isEmpty()) {
      throw root.error("it has neither \"links\" nor \"edges\"");
    }
    boolean flexNetSim = !links.isEmpty() && links.get(0).find("src").isPresent();
    Draft draft = source.draft(flexNetSim ? "Flex Net Sim JSON" : "node-link JSON");
    AttributeReader reader = new AttributeReader(draft);
    draft.name =
        root.find("name")
            .or(
                () ->
                    root.find("graph")
                        .filter(JsonValue::isObject)
                        .flatMap(graph -> graph.find("name")))
            .filter(JsonValue::isTextOrNumber)
            .map(JsonValue::text)
            .filter(name -> !name.isBlank())
            .orElse(null);
    List<JsonValue> nodes = root.get("nodes").list();
    for (int index = 0; index < nodes.size(); index++) {
      JsonValue node = nodes.get(index);
      Draft.Site site =
          draft.addSite(
              node.place(), node.find("id").map(JsonValue::text).orElse(Integer.toString(index)));
      reader.describe(site, Attributes.of(node));
      noteUnread(node, "pos", "node", draft.passedOver);
    }
    if (draft.sites.values().stream().allMatch(site -> site.lon == null)) {
      takePos(nodes, draft);
    }
    Draft.Listing listing =
        root.find("directed").map(JsonValue::bool).orElse(flexNetSim)
            ? Draft.Listing.ARCS
            : Draft.Listing.LINKS;
    for (JsonValue link : links) {
      noteUnread(link, "srlgs", "link", draft.unreadOfLinks);
      reader.describe(
          draft.addSpan(
              link.place(),
              link.get(flexNetSim ? "src" : "source").text(),
              link.get(flexNetSim ? "dst" : "target").text(),
              listing),
          Attributes.of(link));
    }
    root.find("graph")
        .filter(JsonValue::isObject)
        .ifPresent(graph -> noteUnread(graph, "", "graph", draft.passedOver));
    return draft;
  }

  private static List<JsonValue> links(JsonValue root) {
    return root.find("links").or(() -> root.find("edges")).map(JsonValue::list).orElse(List.of());
  }

  /** TopoHub has longitude and latitude there, and NetworkX a drawing's coordinates. */
  private static void takePos(List<JsonValue> nodes, Draft draft) {
    Iterator<JsonValue> rest = nodes.iterator();
    for (Draft.Site site : draft.sites.values()) {
      rest.next()
          .find("pos")
          .filter(JsonValue::isList)
          .map(JsonValue::list)
          .filter(pos -> pos.size() == 2 && pos.stream().allMatch(JsonValue::isTextOrNumber))
          .ifPresent(
              pos -> {
                site.lon = pos.get(0).number();
                site.lat = pos.get(1).number();
                draft.unprovenPositions = true;
              });
    }
  }

  /** The fields that are lists or objects, but for one. */
  private static void noteUnread(JsonValue object, String read, String owner, Set<String> unread) {
    object.fields().stream()
        .filter(field -> (field.isList() || field.isObject()) && !field.name().equals(read))
        .forEach(field -> unread.add(owner + " attribute " + Words.quote(field.name())));
  }
}
