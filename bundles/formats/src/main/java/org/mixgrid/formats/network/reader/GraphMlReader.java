package org.mixgrid.formats.network.reader;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mixgrid.formats.network.draft.Draft;
import org.mixgrid.formats.tree.Element;

/** Reads GraphML from the Internet Topology Zoo, NetworkX and yEd. */
final class GraphMlReader {
  private final Draft draft;
  private final Map<String, String> namesOfKeys = new HashMap<>();
  private final Map<String, Attributes> defaults = new HashMap<>();

  private final AttributeReader reader;

  private GraphMlReader(Draft draft) {
    this.draft = draft;
    reader = new AttributeReader(draft);
  }

  static boolean recognises(Source source) {
    return source.xml().name().equals("graphml");
  }

  static Draft read(Source source) {
    Element root = source.xml();
    GraphMlReader reader = new GraphMlReader(source.draft("GraphML"));
    root.children("key").forEach(reader::readKey);
    Element graph = root.get("graph");
    if (root.children("graph").size() > 1) {
      reader.draft.warning("it holds several graphs, and only the first was read");
    }
    Attributes ofGraph = reader.attributes(graph);
    reader.draft.name = ofGraph.text("name").or(() -> ofGraph.text("label")).orElse(null);
    reader.readGraph(graph);
    return reader.draft;
  }

  private void readKey(Element key) {
    String name = key.attribute("attr.name").orElse(key.requiredAttribute("id"));
    namesOfKeys.put(key.requiredAttribute("id"), name);
    String domain = key.attribute("for").orElse("all");
    for (String kind : domain.equals("all") ? List.of("node", "edge") : List.of(domain)) {
      key.find("default")
          .ifPresent(
              value ->
                  defaults
                      .computeIfAbsent(kind, unused -> new Attributes(key.place()))
                      .put(name, value.text()));
    }
  }

  private void readGraph(Element graph) {
    for (Element node : graph.children("node")) {
      // A node that holds a graph is the frame around a group.
      node.find("graph")
          .ifPresentOrElse(
              this::readGraph,
              () -> {
                Draft.Site site = draft.addSite(node.place(), node.requiredAttribute("id"));
                Attributes attributes = attributes(node);
                site.label = attributes.text("label").orElse(null);
                reader.describe(site, attributes);
              });
    }
    boolean directed = graph.attribute("edgedefault").orElse("undirected").equals("directed");
    for (Element edge : graph.children("edge")) {
      boolean arc =
          edge.attribute("directed")
              .map(value -> value.equals("true") || value.equals("1"))
              .orElse(directed);
      reader.describe(
          draft.addSpan(
              edge.place(),
              edge.requiredAttribute("source"),
              edge.requiredAttribute("target"),
              arc ? Draft.Listing.ARCS : Draft.Listing.LINKS),
          attributes(edge));
    }
    if (graph.find("hyperedge").isPresent()) {
      draft.warning("dropped its hyperedges, since a link has two ends");
    }
  }

  private Attributes attributes(Element element) {
    Attributes attributes = new Attributes(element.place(), defaults.get(element.name()));
    for (Element data : element.children("data")) {
      String key = data.requiredAttribute("key");
      data.textBelow("NodeLabel")
          .or(() -> data.textBelow("EdgeLabel"))
          .ifPresentOrElse(
              label -> attributes.put("label", label),
              () -> attributes.put(namesOfKeys.getOrDefault(key, key), data.text()));
    }
    return attributes;
  }
}
