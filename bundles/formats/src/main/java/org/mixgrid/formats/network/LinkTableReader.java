package org.mixgrid.formats.network;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.network.Grid;
import org.mixgrid.api.network.Network;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Syntax;
import org.mixgrid.formats.table.Column;
import org.mixgrid.formats.table.Columns;
import org.mixgrid.formats.table.Table;
import org.mixgrid.formats.table.TableFinder;

/**
 * Reads a table of links, and a table of nodes from the same file, another sheet or a file of its
 * own.
 */
final class LinkTableReader {
  private static final Column LINK_ID = Column.optional("id", "linkid", "link", "linkname");
  private static final Column NODE_ID =
      Column.required(
          "id", "nodeid", "node", "site", "siteid", "name", "nodename", "label", "city");
  private static final Column NAME = Column.optional("name", "nodename", "label", "city");
  private static final Column GRID = Column.optional("grid", "gridtype", "type", "nodetype");
  private static final List<Column> LINK_COLUMNS =
      List.of(LINK_ID, Columns.FROM, Columns.TO, Vocabulary.KM, Vocabulary.SLOTS, Vocabulary.SRLGS);
  private static final List<Column> NODE_COLUMNS =
      List.of(NODE_ID, NAME, GRID, Vocabulary.LON, Vocabulary.LAT);

  private LinkTableReader() {}

  static Draft read(Input input, @Nullable Input nodeFile, Notices notices) {
    Draft draft = new Draft(input, Syntax.isZip(input) ? "xlsx" : "link table", notices);
    TableFinder finder = TableFinder.in(input, notices);
    Table links =
        finder
            .below(Network.MAX_NODES)
            .find(LINK_COLUMNS, table -> true)
            .orElseGet(() -> refuse(finder));
    Optional<Table> nodes =
        nodeFile != null
            ? Optional.of(TableFinder.in(nodeFile, notices).require(NODE_COLUMNS))
            : finder
                .beside(links)
                .below(2 * Network.MAX_LINKS)
                .find(
                    NODE_COLUMNS,
                    table ->
                        !table.sharesHeaderWith(links)
                            && (table.has(GRID)
                                || table.has(Vocabulary.LON)
                                || table.has(Vocabulary.LAT)));
    nodes.ifPresent(
        table ->
            readNodes(table.endingAt(links).withNumbers(Vocabulary.LON, Vocabulary.LAT), draft));
    readLinks(
        nodes.map(links::endingAt).orElse(links).withNumbers(Vocabulary.KM, Vocabulary.SLOTS),
        draft);
    if (draft.spans.isEmpty()) {
      throw input.error("the table has no links");
    }
    addUnlistedNodes(draft, nodes.isPresent());
    return draft;
  }

  private static Table refuse(TableFinder finder) {
    try {
      return finder.require(LINK_COLUMNS);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          e.getMessage()
              + " (a network that is not JSON, XML, GML or SNDlib text is read as a table)",
          e);
    }
  }

  private static void readNodes(Table table, Draft draft) {
    table.forEach(
        row -> {
          Draft.Site site = draft.addSite(row.place(), row.text(NODE_ID));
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
  }

  private static void readLinks(Table table, Draft draft) {
    BigDecimal unit = Vocabulary.lengthUnit(table.heading(Vocabulary.KM));
    table.forEach(
        row -> {
          Draft.Span span =
              draft.addSpan(
                  row.place(), row.text(Columns.FROM), row.text(Columns.TO), Draft.Listing.UNSAID);
          span.id = row.optional(LINK_ID).orElse(null);
          row.optional(Vocabulary.SRLGS).map(Vocabulary::srlgs).ifPresent(span.srlgs::addAll);
          if (row.optional(Vocabulary.KM).isPresent()) {
            span.km = row.number(Vocabulary.KM, Vocabulary.LENGTH_UNITS, unit).doubleValue();
          }
          if (row.optional(Vocabulary.SLOTS).isPresent()) {
            span.slots =
                row.read(
                    Vocabulary.SLOTS, cell -> Numbers.smallWhole(row.number(Vocabulary.SLOTS)));
          }
        });
  }

  private static void addUnlistedNodes(Draft draft, boolean hasNodeTable) {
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
    List<String> twins =
        draft.sites.keySet().stream()
            .collect(
                Collectors.groupingBy(
                    id -> id.toLowerCase(Locale.ROOT), LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .filter(ids -> ids.size() > 1)
            .map(ids -> String.join(" and ", ids))
            .toList();
    if (!twins.isEmpty()) {
      draft.warning(
          "these differ only in letter case, and are taken as different nodes: "
              + Notices.some(twins));
    }
  }
}
