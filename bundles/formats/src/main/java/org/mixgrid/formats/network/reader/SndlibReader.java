package org.mixgrid.formats.network.reader;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.network.draft.Draft;
import org.mixgrid.formats.tree.Element;
import org.mixgrid.formats.tree.Tokens;

/** Reads SNDlib's XML and native text: the network, and its demands. */
final class SndlibReader {

  private SndlibReader() {}

  static boolean recognises(Source source) {
    Element root = source.xml();
    return root.name().equals("network")
        && (root.find("networkStructure").isPresent() || root.find("demands").isPresent());
  }

  static Draft readXml(Source file) {
    Element root = file.xml();
    Draft draft = file.draft("SNDlib XML");
    for (Element structure : root.children("networkStructure")) {
      Element nodes = structure.get("nodes");
      draft.pixels = nodes.attribute("coordinatesType").orElse("").equals("pixel");
      for (Element node : nodes.children("node")) {
        Draft.Site site = draft.addSite(node.place(), node.requiredAttribute("id"));
        node.find("coordinates")
            .ifPresent(
                coordinates -> {
                  site.lon = coordinates.get("x").number();
                  site.lat = coordinates.get("y").number();
                });
      }
      for (Element link :
          structure.find("links").map(links -> links.children("link")).orElse(List.of())) {
        draft.addSpan(
                    link.place(),
                    link.get("source").text(),
                    link.get("target").text(),
                    Draft.Listing.UNSAID)
                .id =
            link.attribute("id").orElse(null);
        link.children().stream()
            .map(Element::name)
            .filter(name -> !name.equals("source") && !name.equals("target"))
            .forEach(name -> draft.passedOver.add("link element " + Words.quote(name)));
      }
    }
    for (Element demand :
        root.find("demands").map(all -> all.children("demand")).orElse(List.of())) {
      file.addDemand(
          draft,
          demand.place(),
          demand.get("source").text(),
          demand.get("target").text(),
          demand.get("demandValue").number());
    }
    return draft;
  }

  static Draft readText(Source file) {
    Draft draft = file.draft("SNDlib native text");
    Tokens tokens = new Tokens(file.text(), "()");
    if (tokens.skip('?')) {
      tokens.skipLine();
    }
    while (tokens.hasNext()) {
      String section = tokens.word("a section's name").toUpperCase(Locale.ROOT);
      tokens.expect('(');
      while (!tokens.skip(')')) {
        switch (section) {
          case "NODES" -> readNode(tokens, draft);
          case "LINKS", "DEMANDS" -> readPair(tokens, draft, section.equals("LINKS") ? null : file);
          default -> {
            skipItem(tokens);
            draft.passedOver.add("section " + Words.quote(section));
          }
        }
      }
    }
    return draft;
  }

  private static void readNode(Tokens tokens, Draft draft) {
    String id = tokens.word("a node's id");
    Draft.Site site = draft.addSite(tokens.place(), id);
    if (tokens.skip('(')) {
      site.lon = tokens.number("a longitude");
      site.lat = tokens.number("a latitude");
      tokens.expect(')');
    }
  }

  /**
   * A link, or a demand if there is somewhere to put it. The rest of its line holds costs and
   * limits.
   */
  private static void readPair(Tokens tokens, Draft draft, @Nullable Source demands) {
    String id = tokens.word("an id");
    tokens.expect('(');
    String source = tokens.word("a source");
    String target = tokens.word("a target");
    tokens.expect(')');
    if (demands == null) {
      draft.addSpan(tokens.place(), source, target, Draft.Listing.UNSAID).id = id;
      draft.passedOver.add("the links' capacities and costs");
    } else {
      tokens.word("a routing unit");
      double value = tokens.number("a demand value");
      demands.addDemand(draft, tokens.place(), source, target, value);
    }
    tokens.skipLine();
  }

  private static void skipItem(Tokens tokens) {
    int depth = 0;
    do {
      if (tokens.skip('(')) {
        depth++;
      } else if (tokens.skip(')')) {
        depth--;
      } else {
        tokens.word("a )");
      }
    } while (depth > 0);
  }
}
