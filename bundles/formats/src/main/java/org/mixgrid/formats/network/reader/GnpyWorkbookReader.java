package org.mixgrid.formats.network.reader;

import static org.mixgrid.formats.network.reader.GnpySheet.A;
import static org.mixgrid.formats.network.reader.GnpySheet.Z;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mixgrid.api.network.Network;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.network.draft.Draft;
import org.mixgrid.formats.table.Column;
import org.mixgrid.formats.table.Heading;
import org.mixgrid.formats.table.Row;
import org.mixgrid.formats.table.Table;
import org.mixgrid.formats.table.TableFinder;

/** Reads the sheets of GNPy's workbook, and checks them against each other. */
final class GnpyWorkbookReader {
  private static final double DEFAULT_KM = 80;

  private final Draft draft;
  private final GnpyConverter converter;
  private final Map<String, GnpySite> sites = new LinkedHashMap<>();
  private final Set<String> withoutLength = new LinkedHashSet<>();

  private GnpyWorkbookReader(Source source) {
    draft = source.draft("GNPy workbook");
    converter = new GnpyConverter(draft, source.options.equipment());
  }

  /**
   * Plain tables may have the same sheets and headings, but not its directions or its kinds of
   * site.
   */
  static boolean recognises(Source source) {
    Optional<Table> nodes = siteTable(source);
    Optional<Table> links =
        nodes.flatMap(found -> source.tables().onSheet("Links")).flatMap(GnpySheet::pairsOn);
    if (links.isEmpty()) {
      return false;
    }
    try (Stream<Row> rows = nodes.orElseThrow().rows()) {
      return links.get().above().stream()
              .anyMatch(cell -> new Heading(cell).words().contains("east"))
          || source.tables().onSheet("Eqpt").isPresent()
          || rows.flatMap(row -> row.optional(GnpyConverter.TYPE).stream())
              .anyMatch(type -> type.matches("(?i)ila|fused"));
    }
  }

  private static Optional<Table> siteTable(Source source) {
    return source
        .tables()
        .onSheet("Nodes")
        .flatMap(sheet -> sheet.all(GnpyConverter.OF_SITES, table -> true).stream().findFirst());
  }

  static Draft read(Source source) {
    return new GnpyWorkbookReader(source).read(source.tables(), siteTable(source).orElseThrow());
  }

  private Draft read(TableFinder book, Table nodes) {
    List<Table> read = new ArrayList<>(List.of(nodes));
    nodes
        .withNumbers()
        .forEach(
            row -> {
              if (sites.put(row.text(GnpyConverter.CITY), new GnpySite(row)) != null) {
                throw row.error(
                    "two sites are called " + Words.quote(row.text(GnpyConverter.CITY)));
              }
              if (sites.size() > Network.MAX_LINKS) {
                throw row.error("more than the limit of " + Words.count(Network.MAX_LINKS, "site"));
              }
            });
    nodes.unread().forEach(column -> draft.passedOver.add("node " + column));
    read.add(readLinks(book.onSheet("Links").orElseThrow()));
    book.onSheet("Eqpt")
        .filter(sheet -> !sheet.sheetsBeside(List.of()).isEmpty())
        .ifPresent(sheet -> read.add(readAmplifiers(sheet)));
    book.onSheet("Roadms")
        .filter(sheet -> !sheet.sheetsBeside(List.of()).isEmpty())
        .ifPresent(sheet -> read.add(readRoadms(sheet)));
    sites.forEach(converter::addSite);
    draft.passedOver.addAll(book.sheetsBeside(read));
    if (!withoutLength.isEmpty()) {
      draft.notice(
          "no distance, so 80 km was taken, as GNPy does: "
              + Notices.some(withoutLength)
              + Notices.unread(draft.unreadOfLinks, "km"));
    }
    // Its layout has no slots, so none can have been missed.
    draft.passedOver.addAll(draft.unreadOfLinks);
    draft.unreadOfLinks.clear();
    return converter.finish();
  }

  private Table readLinks(TableFinder finder) {
    GnpySheet sheet = GnpySheet.of(finder, GnpyConverter.OF_LINKS, draft);
    sheet
        .east()
        .forEach(
            east -> {
              GnpySite from = site(east, A);
              GnpySite to = site(east, Z);
              if (from == to) {
                throw east.error("both ends are " + Words.quote(east.text(A)));
              }
              if (converter.size() > 4 * Network.MAX_LINKS) {
                throw east.error(
                    "more than the limit of " + Words.count(2L * Network.MAX_LINKS, "fibre"));
              }
              Row west = sheet.west().view(east);
              String name = east.text(A) + "-" + east.text(Z);
              double km =
                  km(east, sheet.east())
                      .orElseGet(
                          () -> {
                            withoutLength.add(name);
                            return DEFAULT_KM;
                          });
              String there = converter.addFibre(name, km, column -> east);
              String back =
                  converter.addFibre(
                      east.text(Z) + "-" + east.text(A),
                      km(west, sheet.west()).orElse(km),
                      column -> west.optional(column).isPresent() ? west : east);
              from.degrees.add(new GnpySite.Degree(east.text(Z), there, back));
              to.degrees.add(new GnpySite.Degree(east.text(A), back, there));
            });
    return sheet.east();
  }

  private static Optional<Double> km(Row row, Table table) {
    return row.optional(Vocabulary.KM)
        .map(
            cell ->
                row.number(
                        Vocabulary.KM,
                        Vocabulary.LENGTH_UNITS,
                        table.unitOf(Vocabulary.KM, Vocabulary.LENGTH_UNITS))
                    .setScale(3, RoundingMode.HALF_EVEN)
                    .doubleValue());
  }

  private Table readAmplifiers(TableFinder finder) {
    GnpySheet sheet = GnpySheet.of(finder, GnpyConverter.OF_AMPLIFIERS, draft);
    sheet
        .east()
        .forEach(
            row -> {
              put(site(row, A).amplifiersOut, row);
              site(row, A).amplifiersIn.put(row.text(Z), sheet.west().view(row));
            });
    return sheet.east();
  }

  private Table readRoadms(TableFinder finder) {
    Table table = GnpySheet.of(finder, GnpyConverter.OF_ROADMS, draft).east();
    table.forEach(row -> put(site(row, A).roadmRows, row));
    return table;
  }

  private void put(Map<String, Row> byFarEnd, Row row) {
    if (site(row, A).degrees.stream().noneMatch(degree -> degree.far().equals(row.text(Z)))) {
      throw row.error(
          "no row of Links joins " + Words.quote(row.text(A)) + " and " + Words.quote(row.text(Z)));
    }
    Row earlier = byFarEnd.put(row.text(Z), row);
    if (earlier != null) {
      throw row.error("row " + earlier.line() + " is for the same two sites");
    }
  }

  private GnpySite site(Row row, Column end) {
    GnpySite site = sites.get(row.text(end));
    if (site == null) {
      throw row.error(
          Words.quote(row.text(end))
              + " is not on the sheet Nodes"
              + Words.nearest(row.text(end), sites.keySet())
                  .map(city -> "; did you mean " + Words.quote(city) + "?")
                  .orElse(""));
    }
    return site;
  }
}
