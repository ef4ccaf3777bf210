package org.mixgrid.formats.network;

import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.tree.Element;

/** Reads GML from the Internet Topology Zoo, NetworkX and yEd. */
final class GmlReader {
  private GmlReader() {}

  static Draft read(Element file, Input input, Notices notices) {
    Draft draft = new Draft(input, "GML", notices);
    Element graph = file.get("graph");
    if (file.children("graph").size() > 1) {
      draft.warning("it holds several graphs, and only the first was read");
    }
    Attributes ofGraph = attributes(graph);
    draft.name = ofGraph.text("name").or(() -> ofGraph.text("label")).orElse(null);
    for (Element node : graph.children("node")) {
      Attributes attributes = attributes(node);
      // yEd stores the frame around a group of nodes as a node.
      if (!attributes.text("isgroup").orElse("0").equals("1")) {
        Draft.Site site = draft.addSite(node.place(), node.get("id").text());
        site.label = attributes.text("label").orElse(null);
        attributes.describe(site);
      }
    }
    Draft.Listing listing =
        ofGraph.text("directed").orElse("0").equals("1") ? Draft.Listing.ARCS : Draft.Listing.LINKS;
    for (Element edge : graph.children("edge")) {
      attributes(edge)
          .describe(
              draft.addSpan(
                  edge.place(), edge.get("source").text(), edge.get("target").text(), listing));
    }
    return draft;
  }

  private static Attributes attributes(Element element) {
    Attributes attributes = new Attributes(element.place());
    element.children().forEach(child -> attributes.put(child.name(), child.text()));
    return attributes;
  }
}
