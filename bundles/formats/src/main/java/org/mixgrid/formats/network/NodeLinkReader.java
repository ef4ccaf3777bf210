package org.mixgrid.formats.network;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.json.JsonValue;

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
  static boolean recognises(JsonValue root) {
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

  static Draft read(JsonValue root, Input input, Notices notices) {
    List<JsonValue> links = links(root);
    if (root.find("links").isEmpty() && root.find("edges").isEmpty()) {
      throw root.error("it has neither \"links\" nor \"edges\"");
    }
    boolean flexNetSim = !links.isEmpty() && links.get(0).find("src").isPresent();
    Draft draft = new Draft(input, flexNetSim ? "Flex Net Sim JSON" : "node-link JSON", notices);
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
      attributes(node)
          .describe(
              draft.addSite(
                  node.place(),
                  node.find("id").map(JsonValue::text).orElse(Integer.toString(index))));
    }
    Draft.Listing listing =
        root.find("directed").map(JsonValue::bool).orElse(flexNetSim)
            ? Draft.Listing.ARCS
            : Draft.Listing.LINKS;
    for (JsonValue link : links) {
      attributes(link)
          .describe(
              draft.addSpan(
                  link.place(),
                  link.get(flexNetSim ? "src" : "source").text(),
                  link.get(flexNetSim ? "dst" : "target").text(),
                  listing));
    }
    return draft;
  }

  private static List<JsonValue> links(JsonValue root) {
    return root.find("links").or(() -> root.find("edges")).map(JsonValue::list).orElse(List.of());
  }

  private static Attributes attributes(JsonValue object) {
    Attributes attributes = new Attributes(object.place());
    object.fields().stream()
        .filter(JsonValue::isTextOrNumber)
        .forEach(field -> attributes.put(field.name(), field.text()));
    object
        .find("srlgs")
        .filter(JsonValue::isList)
        .ifPresent(
            groups ->
                attributes.put(
                    "srlgs",
                    groups.list().stream().map(JsonValue::text).collect(Collectors.joining(";"))));
    return attributes;
  }
}
