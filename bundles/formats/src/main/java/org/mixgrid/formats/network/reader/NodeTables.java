package org.mixgrid.formats.network.reader;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.mixgrid.api.network.Grid;
import org.mixgrid.api.network.Network;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.network.draft.Draft;
import org.mixgrid.formats.table.Column;
import org.mixgrid.formats.table.Heading;
import org.mixgrid.formats.table.Row;
import org.mixgrid.formats.table.Subject;
import org.mixgrid.formats.table.Table;
import org.mixgrid.formats.table.TableFinder;

/** The nodes of a file that lists links: from a table of them, and from the links' ends. */
final class NodeTables {
  private static final Column ID =
      Column.required("id", "nodeid", "node", "site", "siteid", "name", "nodename", "label", "city")
          .or("node site location pop city", "id code no number name");
  private static final Column NAME =
      Column.optional("name", "nodename", "label", "city")
          .or(
              heading ->
                  String.join(" ", heading.words()).matches("(location|site|city|pop) name"));
  private static final Column GRID =
      Column.optional("grid", "gridtype", "type", "nodetype").or(Vocabulary.GRID.resembles());
  private static final List<Column> COLUMNS =
      List.of(ID, NAME, GRID, Vocabulary.LON, Vocabulary.LAT);

  private NodeTables() {}

  /** In the file that the options name, else beside some tables of links. */
  static Optional<Table> find(Source source, List<Table> links) {
    Input file = source.options.nodes();
    if (file != null) {
      return Optional.of(TableFinder.in(file, source.notices).require(COLUMNS, Subject.NODES));
    }
    return links.isEmpty()
        ? Optional.empty()
        : Subject.NODES.one(
            source
                .tables()
                .beside(links.get(0))
                .below(2 * Network.MAX_LINKS)
                .all(
                    COLUMNS,
                    table ->
                        links.stream().noneMatch(table::sharesHeaderWith)
                            && (table.has(GRID)
                                || table.has(Vocabulary.LON)
                                || table.has(Vocabulary.LAT))),
            source.notices);
  }

  static void read(Table table, Draft draft) {
    if (table.has(GRID) && !Heading.simplify(table.heading(GRID)).contains("grid")) {
      try (Stream<Row> rows = table.rows()) {
        if (rows.flatMap(row -> row.optional(GRID).stream()).noneMatch(Vocabulary::isGrid)) {
          table.drop(GRID);
        }
      }
    }
    table
        .withNumbers(Vocabulary.LON, Vocabulary.LAT)
        .forEach(
            row -> {
              Draft.Site site = draft.addSite(row.place(), row.text(ID));
              site.name = row.optional(NAME).filter(name -> !name.equals(site.key)).orElse(null);
              site.grid =
                  row.optional(GRID).isPresent() ? row.read(GRID, Vocabulary::grid) : Grid.FIXED;
              site.lon =
                  row.optional(Vocabulary.LON).isPresent()
                      ? (Double) row.smallNumber(Vocabulary.LON)
                      : null;
              site.lat =
                  row.optional(Vocabulary.LAT).isPresent()
                      ? (Double) row.smallNumber(Vocabulary.LAT)
                      : null;
              if ((site.lon == null) != (site.lat == null)) {
                throw row.error("it has only one of lon and lat");
              }
            });
    table.unread().forEach(column -> draft.passedOver.add("node " + column));
  }

  static void addUnlisted(Draft draft, boolean hasNodeTable) {
    draft.takesNodeTable = true;
    joinNumbers(draft);
    List<String> unlisted = new ArrayList<>();
    for (Draft.Span span : draft.spans) {
      for (String end : List.of(span.from, span.to)) {
        if (!draft.sites.containsKey(end)) {
          draft.addSite(span.place, end);
          unlisted.add(end);
        }
      }
    }
    if (hasNodeTable && !unlisted.isEmpty()) {
      draft.warning(
          "not in the table of nodes, so taken as fixed nodes: " + Notices.some(unlisted));
    }
  }

  /** An end 2.0 is the node 2, if the file has both and does not list both. */
  private static void joinNumbers(Draft draft) {
    Set<String> known = new HashSet<>(draft.sites.keySet());
    draft.spans.forEach(span -> known.addAll(List.of(span.from, span.to)));
    boolean isMixed =
        known.stream()
            .anyMatch(
                id ->
                    id.endsWith(".0")
                        && !draft.sites.containsKey(id)
                        && !Numbers.withoutZeroFraction(id).equals(id)
                        && known.contains(Numbers.withoutZeroFraction(id)));
    if (isMixed) {
      UnaryOperator<String> whole =
          id -> draft.sites.containsKey(id) ? id : Numbers.withoutZeroFraction(id);
      for (Draft.Span span : draft.spans) {
        span.from = whole.apply(span.from);
        span.to = whole.apply(span.to);
      }
      draft.notice("ids such as 2 and 2.0 are taken as the same node");
    }
  }
}
