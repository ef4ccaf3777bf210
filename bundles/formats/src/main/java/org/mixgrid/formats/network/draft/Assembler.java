package org.mixgrid.formats.network.draft;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.Physical;
import org.mixgrid.api.network.Position;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.network.context.NetworkOptions;
import org.mixgrid.formats.network.draft.Draft.Site;
import org.mixgrid.formats.network.draft.Draft.Span;

/** Makes a network of a draft. Every format goes through these same rules. */
public final class Assembler {
  private final Draft draft;
  private final NetworkOptions options;
  private final Map<String, Node> nodesByKey = new LinkedHashMap<>();

  public Assembler(Draft draft, NetworkOptions options) {
    this.draft = draft;
    this.options = options;
  }

  public Network assemble() {
    if (draft.sites.isEmpty()) {
      throw draft.input.error("it has no nodes");
    }
    Plausibility plausibility = new Plausibility(draft);
    draft.pixels |= draft.unprovenPositions && !plausibility.positionsFitLengths();
    makeNodes();
    draft.spans.forEach(this::check);
    plausibility.checkIds();
    plausibility.checkLengths();
    List<Span> spans = withoutSelfLoops();
    Lengths lengths = new Lengths(draft, options, span -> node(span.from), span -> node(span.to));
    lengths.considerWeights(spans);
    spans = new ArcPairing(draft, this::describe).pair(spans);
    makeIds(spans);
    lengths.fillIn(spans);
    int slots = requireNonNullElse(options.slots(), draft.slots);
    if (options.slots() == null
        && !draft.unreadOfLinks.isEmpty()
        && spans.stream().anyMatch(span -> span.slots == null)) {
      draft.notice(
          "links with no slots get " + slots + Notices.unread(draft.unreadOfLinks, "slots"));
    }
    List<Link> links = spans.stream().map(span -> link(span, slots)).toList();
    checkSpanLengths(links);
    String name =
        draft.name != null
            ? draft.name
            : draft.input.name().replaceFirst(".*[/\\\\]", "").replaceFirst("(?<=.)\\.\\w+$", "");
    try {
      return new Network(
          name, slots, draft.lightpaths, List.copyOf(nodesByKey.values()), links, draft.physical);
    } catch (InvalidInputException e) {
      throw e.at(draft.input.name());
    }
  }

  private void makeNodes() {
    Collection<Site> sites = draft.sites.values();
    sites.stream()
        .filter(site -> site.lon != null && site.lat != null && !Globe.holds(site.lon, site.lat))
        .findFirst()
        .ifPresent(site -> draft.pixels = true);
    if (draft.pixels) {
      draft.notice(
          draft.unprovenPositions
              ? "no lengths show that the coordinates are longitudes and latitudes, so they are taken as a drawing's"
              : "the coordinates are not longitudes and latitudes, so they are not used");
    }
    Function<Site, String> wanted = site -> requireNonNullElse(site.label, site.key);
    Map<String, Long> uses =
        sites.stream()
            .collect(Collectors.groupingBy(wanted, LinkedHashMap::new, Collectors.counting()));
    UniqueIds ids = new UniqueIds();
    uses.keySet().forEach(ids::reserve);
    for (Site site : sites) {
      // None keeps a repeated label as its id, so that asking for it is ambiguous and not a silent
      // pick.
      boolean repeated = uses.getOrDefault(wanted.apply(site), 0L) > 1;
      String id = repeated ? ids.next(wanted.apply(site) + "_" + site.key) : wanted.apply(site);
      try {
        Position position =
            draft.pixels || site.lon == null || site.lat == null
                ? null
                : new Position(site.lon, site.lat);
        nodesByKey.put(
            site.key,
            new Node(
                id,
                repeated ? wanted.apply(site) : site.name,
                site.grid,
                position,
                site.device,
                site.addDropPorts,
                site.transceivers));
      } catch (InvalidInputException e) {
        throw e.at(
            site.transceivers == null && site.addDropPorts == null
                ? site.place
                : site.place + ": node " + Words.quote(id));
      }
    }
    uses.values().removeIf(count -> count == 1);
    if (!uses.isEmpty()) {
      draft.notice(
          "nodes that share a label got the ids LABEL_NUMBER: " + Notices.some(uses.keySet()));
    }
  }

  private void check(Span span) {
    for (String end : List.of(span.from, span.to)) {
      if (!nodesByKey.containsKey(end)) {
        String hint =
            Words.nearest(end, nodesByKey.keySet())
                .filter(key -> key.length() > 3)
                .map(key -> "; did you mean " + Words.quote(key) + "?")
                .orElse("");
        throw new InvalidInputException(
            "%s: link %s ends at %s, which is not a node%s"
                .formatted(
                    span.place,
                    Words.quote(requireNonNullElse(span.id, span.from + "-" + span.to)),
                    Words.quote(end),
                    hint));
      }
    }
    // Now, because pairing keeps only the longer of two arcs.
    if (span.km != null && span.km < 0) {
      throw new InvalidInputException(
          "%s: link %s: km cannot be %s"
              .formatted(span.place, Words.quote(describe(span)), Numbers.plain(span.km)));
    }
  }

  private List<Span> withoutSelfLoops() {
    List<String> loops =
        draft.spans.stream()
            .filter(span -> span.from.equals(span.to))
            .map(span -> node(span.from).id())
            .toList();
    if (!loops.isEmpty()) {
      draft.warning(
          "dropped " + Words.count(loops.size(), "self-loop") + ", at " + Notices.some(loops));
    }
    return draft.spans.stream().filter(span -> !span.from.equals(span.to)).toList();
  }

  private void makeIds(List<Span> spans) {
    UniqueIds ids = new UniqueIds();
    for (Span span : spans) {
      if (span.id != null && !ids.reserve(span.id)) {
        throw new InvalidInputException(
            span.place + ": two links have the id " + Words.quote(span.id));
      }
    }
    ids.reserve(Link.ADD_DROP);
    spans.stream()
        .filter(span -> span.id == null)
        .forEach(span -> span.id = ids.next(describe(span)));
  }

  private Link link(Span span, int defaultSlots) {
    try {
      return new Link(
          requireNonNull(span.id),
          node(span.from).id(),
          node(span.to).id(),
          requireNonNull(span.km),
          requireNonNullElse(span.slots, defaultSlots),
          span.reserved,
          span.srlgs,
          span.physical,
          span.physicalBack);
    } catch (InvalidInputException e) {
      throw e.at(span.place + ": link " + Words.quote(describe(span)));
    }
  }

  private void checkSpanLengths(List<Link> links) {
    List<String> differing =
        links.stream()
            .filter(
                link ->
                    Stream.of(link.physical(), link.physicalBack())
                        .filter(Objects::nonNull)
                        .anyMatch(
                            physical ->
                                !physical.spans().isEmpty()
                                    && Math.abs(
                                            link.km()
                                                - physical.spans().stream()
                                                    .mapToDouble(
                                                        span ->
                                                            span.values()
                                                                .getOrDefault(
                                                                    Physical.Field.KM, 0.0))
                                                    .sum())
                                        > link.km() / 100))
            .map(Link::id)
            .toList();
    if (!differing.isEmpty()) {
      draft.warning(
          "the spans differ by over 1% from the link's km, which still orders paths: "
              + Notices.some(differing));
    }
  }

  private String describe(Span span) {
    return span.id != null ? span.id : node(span.from).id() + "-" + node(span.to).id();
  }

  private Node node(String key) {
    return requireNonNull(nodesByKey.get(key));
  }
}
