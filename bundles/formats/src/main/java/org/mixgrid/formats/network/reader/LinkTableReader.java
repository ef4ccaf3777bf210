package org.mixgrid.formats.network.reader;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.network.Network;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Syntax;
import org.mixgrid.formats.network.draft.Draft;
import org.mixgrid.formats.table.Column;
import org.mixgrid.formats.table.Columns;
import org.mixgrid.formats.table.Subject;
import org.mixgrid.formats.table.Table;

/**
 * Reads a table of links, and a table of nodes from the same file, another sheet or a file of its
 * own.
 */
final class LinkTableReader {
  private static final Column LINK_ID = Column.optional("id", "linkid", "link", "linkname");
  private static final List<Column> LINK_COLUMNS =
      List.of(
          LINK_ID,
          Columns.FROM,
          Columns.TO,
          Vocabulary.KM,
          Vocabulary.SLOTS,
          Vocabulary.SRLGS,
          Vocabulary.WEIGHT);

  private LinkTableReader() {}

  static List<Table> tablesIn(Source source) {
    return source.tables().below(Network.MAX_NODES).all(LINK_COLUMNS, table -> true);
  }

  static Draft read(Source source) {
    Draft draft =
        source.draft(
            !Syntax.isWorkbook(source.input)
                ? "link table"
                : source.input.magic().startsWith("50") ? "xlsx" : "xls");
    List<Table> links = choose(source);
    Optional<Table> nodes = NodeTables.find(source, links);
    nodes.ifPresent(
        table -> {
          links.forEach(table::endingAt);
          NodeTables.read(table, draft);
        });
    links.forEach(table -> readLinks(nodes.map(table::endingAt).orElse(table), draft));
    if (draft.spans.isEmpty()) {
      throw source.input.error("the table has no links");
    }
    draft.unreadOfLinks.addAll(
        source.tables().sheetsBeside(Stream.concat(links.stream(), nodes.stream()).toList()));
    NodeTables.addUnlisted(draft, nodes.isPresent());
    return draft;
  }

  private static List<Table> choose(Source source) {
    List<Table> all = tablesIn(source);
    if (all.isEmpty()) {
      InvalidInputException lacking = source.tables().lacking(LINK_COLUMNS);
      throw new InvalidInputException(
          lacking.getMessage() + ". The formats of networks are: " + Format.names(), lacking);
    }
    boolean anyLength = all.stream().anyMatch(table -> table.has(Vocabulary.KM));
    List<Table> chosen =
        Subject.LINKS.choose(
            all,
            table ->
                !Subject.DEMANDS.isSuggestedBy(table) && (table.has(Vocabulary.KM) || !anyLength),
            source.notices);
    for (Table table : chosen) {
      if (!table.has(Vocabulary.KM)
          && Subject.DEMANDS.isSuggestedBy(table)
          && !source.notices.picks().isSheet(table.sheet())) {
        throw new InvalidInputException(
            table.name()
                + ": it seems to hold demands, and no other sheet has links; if these are the links, say so with --sheet");
      }
    }
    return chosen;
  }

  private static void readLinks(Table table, Draft draft) {
    if (table.has(Vocabulary.KM)) {
      table.drop(Vocabulary.WEIGHT);
    }
    table.withNumbers(Vocabulary.KM, Vocabulary.SLOTS, Vocabulary.WEIGHT);
    draft.unreadOfLinks.addAll(table.unread());
    BigDecimal unit = table.unitOf(Vocabulary.KM, Vocabulary.LENGTH_UNITS);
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
          if (row.optional(Vocabulary.WEIGHT).isPresent()) {
            span.weight = row.number(Vocabulary.WEIGHT).doubleValue();
          }
          if (row.optional(Vocabulary.SLOTS).isPresent()) {
            span.slots =
                row.read(
                    Vocabulary.SLOTS, cell -> Numbers.smallWhole(row.number(Vocabulary.SLOTS)));
          }
        });
  }
}
