package org.mixgrid.formats.network.reader;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.network.draft.Draft;
import org.mixgrid.formats.table.Heading;
import org.mixgrid.formats.table.Units;
import org.mixgrid.formats.tree.Element;

/** Reads Net2Plan's {@code .n2p}: one layer's links, which are arcs, and its demands. */
final class Net2PlanReader {
  private static final Map<String, BigDecimal> RATE_UNITS =
      Units.of("bps", "1e-9", "kbps", "1e-6", "mbps", "1e-3", "gbps", "1", "tbps", "1e3");
  private static final Pattern OPTICAL =
      Pattern.compile("(?i)wdm|optic|fib(re|er)|physical|ots|oms");

  private final Source source;
  private final Draft draft;

  private Net2PlanReader(Source source) {
    this.source = source;
    draft = source.draft("Net2Plan");
  }

  static boolean recognises(Source source) {
    Element root = source.xml();
    return root.name().equals("network")
        && (root.find("physicalTopology").isPresent()
            || (root.find("layer").isPresent() && root.find("node").isPresent()));
  }

  static Draft read(Source source) {
    return new Net2PlanReader(source).read(source.xml());
  }

  private Draft read(Element root) {
    draft.name = root.attribute("name").filter(name -> !name.isBlank()).orElse(null);
    // The first versions have no layers, and number their nodes by place.
    Optional<Element> flat = root.find("physicalTopology");
    flat.orElse(root).children("node").forEach(this::readNode);
    Element layer =
        flat.orElseGet(() -> layerWith(root, source.demands == null ? "link" : "demand"));
    Map<String, Draft.Span> arcs = new HashMap<>();
    for (Element link : layer.children("link")) {
      Draft.Span arc =
          draft.addSpan(
              link.place(),
              link.requiredAttribute("originNodeId"),
              link.requiredAttribute("destinationNodeId"),
              Draft.Listing.ARCS);
      arc.km = number(link, "lengthInKm", "linkLengthInKm").orElse(null);
      link.attribute("id").ifPresent(id -> arcs.put(id, arc));
      link.attribute("capacity")
          .ifPresent(capacity -> draft.unreadOfLinks.add("link attribute \"capacity\""));
    }
    for (Element group : root.children("srg")) {
      Pattern.compile("[\\s,]+")
          .splitAsStream(group.attribute("links").orElse(""))
          .map(arcs::get)
          .filter(Objects::nonNull)
          .forEach(arc -> arc.srlgs.add("srg " + group.requiredAttribute("id")));
    }
    readDemands(flat.isPresent() ? root.find("demandSet").orElse(layer) : layer);
    layer.children().stream()
        .map(Element::name)
        .filter(name -> !Set.of("node", "link", "demand").contains(name))
        .forEach(name -> draft.passedOver.add("element " + Words.quote(name)));
    return draft;
  }

  private void readNode(Element node) {
    Draft.Site site =
        draft.addSite(
            node.place(), node.attribute("id").orElse(Integer.toString(draft.sites.size())));
    site.label =
        node.attribute("name").map(String::strip).filter(name -> !name.isEmpty()).orElse(null);
    site.lon = number(node, "xCoord").orElse(null);
    site.lat = number(node, "yCoord").orElse(null);
    draft.unprovenPositions |= site.lon != null;
  }

  /** The one that is picked as a sheet would be, else the only one, else the only optical one. */
  private Element layerWith(Element root, String item) {
    List<Element> all = root.children("layer");
    List<Element> having = all.stream().filter(layer -> layer.find(item).isPresent()).toList();
    List<Element> picked =
        having.stream().filter(layer -> source.notices.picks().isSheet(name(layer))).toList();
    List<Element> optical =
        having.stream().filter(layer -> OPTICAL.matcher(name(layer)).find()).toList();
    List<Element> best =
        Stream.of(picked, optical, having, all.subList(0, 1))
            .filter(layers -> !layers.isEmpty())
            .findFirst()
            .orElseThrow();
    if (best.size() > 1) {
      throw source.input.error(
          "the layers %s each have %ss; choose one with --sheet NAME"
              .formatted(
                  Notices.some(best.stream().map(layer -> Words.quote(name(layer))).toList()),
                  item));
    }
    source.notices.picks().usedSheet(name(best.get(0)));
    all.stream()
        .filter(layer -> layer != best.get(0))
        .forEach(layer -> draft.passedOver.add("layer " + Words.quote(name(layer))));
    if (having.size() > 1 && picked.isEmpty()) {
      draft.notice(
          "the %ss are those of the layer %s; --sheet NAME picks another"
              .formatted(item, Words.quote(name(best.get(0)))));
    }
    return best.get(0);
  }

  private static String name(Element layer) {
    return layer
        .attribute("name")
        .filter(name -> !name.isBlank())
        .or(() -> layer.attribute("id"))
        .orElse("");
  }

  private void readDemands(Element layer) {
    String unitName = layer.attribute("demandTrafficUnitsName").orElse("");
    Optional<BigDecimal> unit = new Heading(unitName).unit(RATE_UNITS);
    if (source.demands != null && unit.isEmpty()) {
      draft.notice(
          "its traffic"
              + (unitName.isBlank() ? "" : ", in " + Words.quote(unitName) + ",")
              + " is taken as Gb/s");
    }
    Map<String, Long> uses =
        draft.sites.values().stream()
            .collect(
                Collectors.groupingBy(
                    site -> requireNonNullElse(site.label, site.key), Collectors.counting()));
    for (Element demand : layer.children()) {
      if (demand.name().equals("demand") || demand.name().equals("demandEntry")) {
        double traffic =
            number(demand, "offeredTraffic", "offeredTrafficInErlangs")
                .orElseThrow(() -> demand.error("it has no offeredTraffic"));
        source.addDemand(
            draft,
            demand.place(),
            id(demand, "ingressNodeId", uses),
            id(demand, "egressNodeId", uses),
            unit.orElse(BigDecimal.ONE).multiply(BigDecimal.valueOf(traffic)).doubleValue());
      }
    }
  }

  /** The id that the node gets in the network. */
  private String id(Element demand, String end, Map<String, Long> uses) {
    Draft.Site site = draft.sites.get(demand.requiredAttribute(end));
    if (site == null) {
      throw demand.error(end + ": there is no node " + Words.quote(demand.requiredAttribute(end)));
    }
    String label = requireNonNullElse(site.label, site.key);
    return uses.getOrDefault(label, 0L) > 1 ? label + "_" + site.key : label;
  }

  private static Optional<Double> number(Element element, String... names) {
    try {
      return Stream.of(names)
          .flatMap(name -> element.attribute(name).stream())
          .findFirst()
          .map(Attributes::number);
    } catch (InvalidInputException e) {
      throw e.at(element.place() + ": " + names[0]);
    }
  }
}
