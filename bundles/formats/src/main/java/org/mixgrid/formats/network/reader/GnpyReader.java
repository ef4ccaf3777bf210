package org.mixgrid.formats.network.reader;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.gnpy.Equipment;
import org.mixgrid.formats.gnpy.PlantDesign;
import org.mixgrid.formats.json.JsonValue;
import org.mixgrid.formats.network.context.Caveats;
import org.mixgrid.formats.network.draft.Draft;

/**
 * Reads GNPy's network JSON. ROADMs are the nodes, and each chain of elements from one to the next
 * is an arc.
 */
final class GnpyReader {
  private final Draft draft;
  private final Map<String, JsonValue> elements = new LinkedHashMap<>();
  private final Map<String, Set<String>> successors = new HashMap<>();
  private final Set<String> walked = new HashSet<>();
  private final List<String> deadEnds = new ArrayList<>();

  private final @Nullable PlantDesign design;

  GnpyReader(Draft draft, @Nullable Equipment equipment) {
    this.draft = draft;
    design = equipment == null ? null : new PlantDesign(equipment, draft::warning);
  }

  static boolean recognises(Source source) {
    return source.json().isObject() && topologyIn(source.json()).isPresent();
  }

  /** The object with the elements: the root, or the one inside it in GNPy's YANG form. */
  private static Optional<JsonValue> topologyIn(JsonValue root) {
    return root.find("elements")
        .filter(
            list ->
                root.find("connections").isPresent()
                    || (list.isList()
                        && list.list().stream()
                            .anyMatch(each -> each.isObject() && each.find("uid").isPresent())))
        .map(found -> root)
        .or(() -> root.find("gnpy-network-topology:topology"));
  }

  static Draft read(Source source) {
    JsonValue topology = topologyIn(source.json()).orElseThrow();
    GnpyReader reader = new GnpyReader(source.draft("GNPy JSON"), source.options.equipment());
    reader.draft.name = topology.find("network_name").map(JsonValue::text).orElse(null);
    topology.get("elements").list().forEach(reader::addElement);
    topology.get("connections").list().forEach(reader::addConnection);
    return reader.finish();
  }

  /** Once all elements and connections are known. */
  Draft finish() {
    if (draft.sites.isEmpty()) {
      throw draft.input.error("it has no element of type Roadm, and those are the nodes");
    }
    for (String roadm : draft.sites.keySet()) {
      after(roadm).forEach(first -> follow(roadm, first));
    }
    if (!deadEnds.isEmpty()) {
      draft.warning("dropped chains of fibre that reach no ROADM, after " + Notices.some(deadEnds));
    }
    if (design == null) {
      draft.passedOver.add("its amplifiers and losses, which --equipment reads");
    }
    notePlant();
    return draft;
  }

  private void notePlant() {
    draft.origin = Caveats.Origin.LENGTHS_ONLY;
    if (design != null) {
      draft.physical = design.network(draft.sites.keySet().stream().map(this::element).toList());
      draft.origin =
          design.levelsPerCarrier()
              ? Caveats.Origin.DESIGNED_LEVELLING_PER_CARRIER
              : Caveats.Origin.DESIGNED;
    }
  }

  void addElement(JsonValue element) {
    String uid = element.get("uid").text();
    if (elements.put(uid, element) != null) {
      throw element.error("two elements have the uid " + Words.quote(uid));
    }
    if (type(element).equals("roadm")) {
      Draft.Site site = draft.addSite(element.place(), uid);
      Optional<JsonValue> location =
          element
              .find("metadata")
              .filter(JsonValue::isObject)
              .flatMap(metadata -> metadata.find("location"));
      site.name =
          location
              .flatMap(found -> found.find("city"))
              .map(JsonValue::text)
              .filter(city -> !city.isBlank())
              .orElse(uid.replaceFirst("(?i)^roadm[ _-]+(?=.)", ""));
      site.lon =
          location.flatMap(found -> found.find("longitude")).map(JsonValue::number).orElse(null);
      site.lat =
          location.flatMap(found -> found.find("latitude")).map(JsonValue::number).orElse(null);
    }
  }

  private void addConnection(JsonValue connection) {
    for (JsonValue end : List.of(connection.get("from_node"), connection.get("to_node"))) {
      if (!elements.containsKey(end.text())) {
        throw end.error("there is no element " + Words.quote(end.text()));
      }
    }
    connect(connection.get("from_node").text(), connection.get("to_node").text());
  }

  void connect(String from, String to) {
    successors.computeIfAbsent(from, unused -> new LinkedHashSet<>()).add(to);
  }

  private void follow(String roadm, String first) {
    BigDecimal km = BigDecimal.ZERO;
    List<PlantDesign.Part> chain = new ArrayList<>();
    String uid = first;
    while (!draft.sites.containsKey(uid)) {
      JsonValue element = element(uid);
      if (type(element).equals("transceiver") || after(uid).isEmpty()) {
        if (km.signum() > 0 || type(element).endsWith("fiber")) {
          deadEnds.add(first);
        }
        return;
      }
      if (!walked.add(uid) || after(uid).size() > 1) {
        throw element.error(
            Words.quote(uid) + " is where chains fork, join or loop, which only a ROADM can do");
      }
      BigDecimal length =
          type(element).endsWith("fiber") ? length(element.get("params")) : BigDecimal.ZERO;
      km = km.add(length);
      chain.add(new PlantDesign.Part(element, type(element), length.doubleValue()));
      uid = after(uid).iterator().next();
    }
    Draft.Span arc = draft.addSpan(element(first).place(), roadm, uid, Draft.Listing.ARCS);
    arc.km = km.doubleValue();
    arc.physical = design == null ? null : design.chain(element(roadm), chain, element(uid));
  }

  private BigDecimal length(JsonValue params) {
    String unit =
        params
            .find("length_units")
            .map(JsonValue::text)
            .orElseGet(
                () -> {
                  draft.notice("a fibre with no length_units is taken to be in km");
                  return "km";
                });
    BigDecimal factor = Vocabulary.LENGTH_UNITS.get(unit.strip().toLowerCase(Locale.ROOT));
    if (factor == null) {
      throw params.get("length_units").error(Words.quote(unit) + " is not km or m");
    }
    double length = params.get("length").number();
    if (length < 0) {
      throw params.get("length").error("a length cannot be " + Numbers.plain(length));
    }
    return BigDecimal.valueOf(length).multiply(factor);
  }

  private JsonValue element(String uid) {
    return requireNonNull(elements.get(uid));
  }

  private Set<String> after(String uid) {
    return successors.getOrDefault(uid, Set.of());
  }

  /** In lower case, and without a YANG module's prefix. */
  private static String type(JsonValue element) {
    String type = element.get("type").text();
    return type.substring(type.indexOf(':') + 1).toLowerCase(Locale.ROOT);
  }
}
