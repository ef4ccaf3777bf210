package org.mixgrid.formats.network.reader;

import org.mixgrid.formats.network.draft.Draft;
import org.mixgrid.formats.tree.Element;
import org.mixgrid.formats.tree.Gml;

/** Reads GML from the Internet Topology Zoo, NetworkX and yEd. */
final class GmlReader {
  private GmlReader() {}

  static Draft read(Source source) {
    Element file = Gml.parse(source.text());
    Draft draft = source.draft("GML");
    AttributeReader reader = new AttributeReader(draft);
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
        reader.describe(site, attributes);
      }
    }
    Draft.Listing listing =
        ofGraph.text("directed").orElse("0").equals("1") ? Draft.Listing.ARCS : Draft.Listing.LINKS;
    for (Element edge : graph.children("edge")) {
      reader.describe(
          draft.addSpan(
              edge.place(), edge.get("source").text(), edge.get("target").text(), listing),
          attributes(edge));
    }
    return draft;
  }

  private static Attributes attributes(Element element) {
    Attributes attributes = new Attributes(element.place());
    element.children().forEach(child -> attributes.put(child.name(), child.text()));
    return attributes;
  }
}
