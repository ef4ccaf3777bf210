package org.mixgrid.formats.network.reader;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Grid;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.network.draft.Draft;
import org.mixgrid.formats.table.Column;
import org.mixgrid.formats.table.Heading;
import org.mixgrid.formats.table.Matching;

/**
 * Fills a draft's nodes and links from their attributes, which it matches as it would a table's
 * headings.
 */
final class AttributeReader {
  private static final int MOST_ATTRIBUTES = 1000;
  private static final Column NAME = Column.optional("name", "label");
  private static final List<Column> OF_NODES =
      List.of(NAME, Vocabulary.GRID, Vocabulary.LON, Vocabulary.LAT);
  private static final List<Column> OF_LINKS =
      List.of(Vocabulary.KM, Vocabulary.SLOTS, Vocabulary.SRLGS, Vocabulary.WEIGHT);

  /** The readers see to these themselves. */
  private static final Set<String> STRUCTURE =
      Set.of("id", "key", "source", "target", "src", "dst");

  private record Match(List<String> names, Matching matching, BigDecimal lengthUnit) {
    @Nullable String nameOf(Column column) {
      return matching.indexOf(column) < 0 ? null : names.get(matching.indexOf(column));
    }
  }

  private final Draft draft;
  private final Map<List<String>, Match> ofNodes = new HashMap<>();
  private final Map<List<String>, Match> ofLinks = new HashMap<>();

  AttributeReader(Draft draft) {
    this.draft = draft;
  }

  void describe(Draft.Site site, Attributes attributes) {
    Match match =
        ofNodes.computeIfAbsent(
            names(
                attributes,
                name -> !name.equalsIgnoreCase("label") || attributes.text("name").isEmpty()),
            names -> match(names, OF_NODES, attributes, "node", draft.passedOver));
    site.name =
        attributes
            .read(match.nameOf(NAME), name -> name)
            .filter(name -> !name.equals(requireNonNullElse(site.label, site.key)))
            .orElse(null);
    site.grid = attributes.read(match.nameOf(Vocabulary.GRID), Vocabulary::grid).orElse(Grid.FIXED);
    site.lon = attributes.read(match.nameOf(Vocabulary.LON), Attributes::number).orElse(null);
    site.lat = attributes.read(match.nameOf(Vocabulary.LAT), Attributes::number).orElse(null);
  }

  void describe(Draft.Span span, Attributes attributes) {
    describe(span, attributes, name -> true);
  }

  /** From those attributes that pass a test. */
  void describe(Draft.Span span, Attributes attributes, Predicate<String> counts) {
    Optional<Double> ofLabel = attributes.kmOfLabel();
    Match match =
        ofLinks.computeIfAbsent(
            names(
                attributes,
                counts.and(name -> ofLabel.isEmpty() || !name.equalsIgnoreCase("label"))),
            names -> match(names, OF_LINKS, attributes, "link", draft.unreadOfLinks));
    span.km =
        attributes
            .read(match.nameOf(Vocabulary.KM), value -> Attributes.km(value, match.lengthUnit))
            .or(() -> ofLabel)
            .orElse(null);
    span.srlgs.addAll(
        attributes.read(match.nameOf(Vocabulary.SRLGS), Vocabulary::srlgs).orElse(List.of()));
    span.weight = attributes.read(match.nameOf(Vocabulary.WEIGHT), Attributes::number).orElse(null);
    span.slots =
        attributes
            .read(match.nameOf(Vocabulary.SLOTS), value -> Numbers.smallWhole(Numbers.parse(value)))
            .orElse(null);
  }

  private static List<String> names(Attributes attributes, Predicate<String> counts) {
    return attributes.names().stream()
        .filter(name -> !STRUCTURE.contains(name.toLowerCase(Locale.ROOT)))
        .filter(counts)
        .limit(MOST_ATTRIBUTES)
        .toList();
  }

  private Match match(
      List<String> names,
      List<Column> columns,
      Attributes first,
      String owner,
      Set<String> unread) {
    List<Heading> headings = names.stream().map(Heading::new).toList();
    Matching matching = new Matching(headings, columns, draft.notices.picks(), true);
    int km = matching.indexOf(Vocabulary.KM);
    if (km >= 0) {
      matching.drop(Vocabulary.WEIGHT);
    }
    matching.settle(first.place(), draft.input.name(), draft.notices);
    matching.unread().forEach(name -> unread.add(owner + " attribute " + Words.quote(name)));
    return new Match(
        names,
        matching,
        km < 0
            ? BigDecimal.ONE
            : headings.get(km).unit(Vocabulary.LENGTH_UNITS).orElse(BigDecimal.ONE));
  }
}
