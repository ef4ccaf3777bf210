package org.mixgrid.formats.network.reader;

import static org.mixgrid.formats.network.reader.GnpySheet.A;
import static org.mixgrid.formats.network.reader.GnpySheet.Z;
import static org.mixgrid.formats.network.reader.GnpySheet.number;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Network;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.JsonValue;
import org.mixgrid.formats.network.draft.Draft;
import org.mixgrid.formats.table.Column;
import org.mixgrid.formats.table.Heading;
import org.mixgrid.formats.table.Row;
import org.mixgrid.formats.table.Table;
import org.mixgrid.formats.table.TableFinder;

/** Reads GNPy's workbook, by making the elements that GNPy's own converter makes of it. */
final class GnpyWorkbookReader {
  private static final double DEFAULT_KM = 80;
  private static final double DEFAULT_LOSS = 0.2;

  private static final Column CITY = Column.required("city");
  private static final Column TYPE = Column.optional("type");
  private static final Column BOOSTERS = Column.optional("boosterrestriction");
  private static final Column PREAMPS = Column.optional("preamprestriction");
  private static final List<Column> OF_SITES =
      List.of(CITY, TYPE, Vocabulary.LON, Vocabulary.LAT, BOOSTERS, PREAMPS);

  private static final Column FIBRE = Column.optional("fibertype", "fibretype");
  private static final Column LOSS = Column.optional("lineicatt");
  private static final Column CON_IN = Column.optional("conin");
  private static final Column CON_OUT = Column.optional("conout");
  private static final Column PMD = Column.optional("pmd");

  private static final Column AMPLIFIER = Column.optional("amptype");
  private static final Map<String, Column> OPERATIONAL =
      new TreeMap<>(
          Map.of(
              "gain_target",
              Column.optional("ampgain"),
              "delta_p",
              Column.optional("deltap"),
              "tilt_target",
              Column.optional("tilt"),
              "in_voa",
              Column.optional("attin"),
              "out_voa",
              Column.optional("attout")));

  private static final Column POWER = Column.optional("perdegreetargetpower");
  private static final Column VARIETY = Column.optional("typevariety");

  /** A row of Links, from one of its ends. */
  private record Degree(String far, String fibreOut, String fibreIn) {}

  /** A row of Nodes, and what the other sheets say of it, by the site at the far end. */
  private static final class Site {
    final Row row;
    final List<Degree> degrees = new ArrayList<>();
    final Map<String, Row> amplifiersOut = new LinkedHashMap<>();
    final Map<String, Row> amplifiersIn = new HashMap<>();
    final Map<String, Row> roadmRows = new LinkedHashMap<>();

    Site(Row row) {
      this.row = row;
    }
  }

  private final Draft draft;
  private final GnpyReader elements;
  private final Map<String, Site> sites = new LinkedHashMap<>();
  private final Set<String> withoutLength = new LinkedHashSet<>();
  private final Set<String> promoted = new LinkedHashSet<>();
  private int count;

  private GnpyWorkbookReader(Source source) {
    draft = source.draft("GNPy workbook");
    elements = new GnpyReader(draft, source.options.equipment());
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
          || rows.flatMap(row -> row.optional(TYPE).stream())
              .anyMatch(type -> type.matches("(?i)ila|fused"));
    }
  }

  private static Optional<Table> siteTable(Source source) {
    return source
        .tables()
        .onSheet("Nodes")
        .flatMap(sheet -> sheet.all(OF_SITES, table -> true).stream().findFirst());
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
              if (sites.put(row.text(CITY), new Site(row)) != null) {
                throw row.error("two sites are called " + Words.quote(row.text(CITY)));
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
    sites.forEach(this::addSite);
    draft.passedOver.addAll(book.sheetsBeside(read));
    if (!withoutLength.isEmpty()) {
      draft.notice(
          "no distance, so 80 km was taken, as GNPy does: "
              + Notices.some(withoutLength)
              + Notices.unread(draft.unreadOfLinks, "km"));
    }
    if (!promoted.isEmpty()) {
      draft.warning(
          "these have other than two links, and so are ROADMs: " + Notices.some(promoted));
    }
    // Its layout has no slots, so none can have been missed.
    draft.passedOver.addAll(draft.unreadOfLinks);
    draft.unreadOfLinks.clear();
    return elements.finish();
  }

  private Table readLinks(TableFinder finder) {
    GnpySheet sheet =
        GnpySheet.of(finder, List.of(Vocabulary.KM, FIBRE, LOSS, CON_IN, CON_OUT, PMD), draft);
    sheet
        .east()
        .forEach(
            east -> {
              Site from = site(east, A);
              Site to = site(east, Z);
              if (from == to) {
                throw east.error("both ends are " + Words.quote(east.text(A)));
              }
              if (count > 4 * Network.MAX_LINKS) {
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
              String there = addFibre(name, km, column -> east);
              String back =
                  addFibre(
                      east.text(Z) + "-" + east.text(A),
                      km(west, sheet.west()).orElse(km),
                      column -> west.optional(column).isPresent() ? west : east);
              from.degrees.add(new Degree(east.text(Z), there, back));
              to.degrees.add(new Degree(east.text(A), back, there));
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

  /**
   * The sheet has a fibre's whole PMD in ps, and an element has it in s for each root of a metre.
   */
  private String addFibre(String name, double km, Function<Column, Row> rowOf) {
    Function<Column, Optional<Double>> figure = column -> number(rowOf.apply(column), column);
    Row typed = rowOf.apply(FIBRE);
    return add(
        "fiber " + name,
        "Fiber",
        typed,
        Fields.of("type_variety", typed.optional(FIBRE).orElse("SSMF"))
            .put(
                "params",
                Fields.of("length", km)
                    .put("length_units", "km")
                    .put("loss_coef", figure.apply(LOSS).orElse(DEFAULT_LOSS))
                    .put("con_in", figure.apply(CON_IN).orElse(null))
                    .put("con_out", figure.apply(CON_OUT).orElse(null))
                    .put(
                        "pmd_coef",
                        figure
                            .apply(PMD)
                            .filter(ps -> ps != 0 && km > 0)
                            .map(ps -> 1e-12 * ps / Math.sqrt(1000 * km))
                            .orElse(null))));
  }

  private Table readAmplifiers(TableFinder finder) {
    GnpySheet sheet =
        GnpySheet.of(
            finder,
            Stream.concat(Stream.of(AMPLIFIER), OPERATIONAL.values().stream()).toList(),
            draft);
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
    Table table = GnpySheet.of(finder, List.of(POWER, VARIETY), draft).east();
    table.forEach(row -> put(site(row, A).roadmRows, row));
    return table;
  }

  private void put(Map<String, Row> byFarEnd, Row row) {
    if (site(row, A).degrees.stream().noneMatch(degree -> degree.far.equals(row.text(Z)))) {
      throw row.error(
          "no row of Links joins " + Words.quote(row.text(A)) + " and " + Words.quote(row.text(Z)));
    }
    Row earlier = byFarEnd.put(row.text(Z), row);
    if (earlier != null) {
      throw row.error("row " + earlier.line() + " is for the same two sites");
    }
  }

  private Site site(Row row, Column end) {
    Site site = sites.get(row.text(end));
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

  private void addSite(String city, Site site) {
    String type = site.row.optional(TYPE).orElse("").toUpperCase(Locale.ROOT);
    if (!type.matches("|ROADM|ILA|FUSED")) {
      draft.warning(
          "the type " + Words.quote(type) + " is not ROADM, ILA or FUSED, and counts as none");
    }
    if (type.equals("ROADM") || site.degrees.size() != 2) {
      if (type.matches("ILA|FUSED")) {
        promoted.add(city);
      }
      addRoadm(city, site);
      return;
    }
    if (site.amplifiersOut.size() > 1) {
      throw List.copyOf(site.amplifiersOut.values())
          .get(1)
          .error("an amplifier site has one row, with both of its directions");
    }
    for (int side = 0; side < 2; side++) {
      Degree in = site.degrees.get(side);
      Degree out = site.degrees.get(1 - side);
      String uid =
          type.equals("FUSED")
              ? add("fused spans in " + city, "Fused", site.row, new Fields())
              : addAmplifier(
                  city,
                  site.amplifiersOut.getOrDefault(
                      out.far, site.amplifiersIn.getOrDefault(in.far, site.row)));
      elements.connect(in.fibreIn, uid);
      elements.connect(uid, out.fibreOut);
    }
  }

  private void addRoadm(String city, Site site) {
    String roadm = "roadm " + city;
    Fields powers = new Fields();
    for (Degree degree : site.degrees) {
      Row out = site.amplifiersOut.get(degree.far);
      Row in = site.amplifiersIn.get(degree.far);
      Optional<Double> power =
          Optional.ofNullable(site.roadmRows.get(degree.far)).flatMap(row -> number(row, POWER));
      if (out == null || in == null) {
        elements.connect(roadm, degree.fibreOut);
        elements.connect(degree.fibreIn, roadm);
        power.ifPresent(
            dbm ->
                draft.warning(
                    "as in GNPy, the power from %s to %s is not used, since Eqpt has no row for them"
                        .formatted(Words.quote(city), Words.quote(degree.far))));
        continue;
      }
      String booster = addAmplifier(city, out);
      String preamplifier = addAmplifier(city, in);
      elements.connect(roadm, booster);
      elements.connect(booster, degree.fibreOut);
      elements.connect(degree.fibreIn, preamplifier);
      elements.connect(preamplifier, roadm);
      powers.put(booster, power.orElse(null));
    }
    Row row = site.row;
    Fields restrictions =
        Fields.of("booster_variety_list", types(row, BOOSTERS))
            .put("preamp_variety_list", types(row, PREAMPS));
    elements.addElement(
        JsonValue.of(
            Fields.of("uid", roadm)
                .put("type", "Roadm")
                .put(
                    "type_variety",
                    site.roadmRows.values().stream()
                        .flatMap(each -> each.optional(VARIETY).stream())
                        .reduce((earlier, later) -> later)
                        .orElse(null))
                .put(
                    "params",
                    Fields.of("per_degree_pch_out_db", powers)
                        .put(
                            "restrictions",
                            row.optional(BOOSTERS).or(() -> row.optional(PREAMPS)).isPresent()
                                ? restrictions
                                : null))
                .put(
                    "metadata",
                    Fields.of(
                        "location",
                        Fields.of("city", city)
                            .put("longitude", degrees(row, Vocabulary.LON))
                            .put("latitude", degrees(row, Vocabulary.LAT)))),
            row.place()));
  }

  private static @Nullable Double degrees(Row row, Column column) {
    return row.optional(column).map(cell -> row.smallNumber(column)).orElse(null);
  }

  private static List<String> types(Row row, Column column) {
    return row.optional(column).stream()
        .flatMap(cell -> Stream.of(cell.split("\\|", -1)))
        .map(String::strip)
        .filter(type -> !type.isEmpty())
        .toList();
  }

  /**
   * From a row of Eqpt; any other row gives one that the design is to set. The type "fused" stands
   * for none.
   */
  private String addAmplifier(String city, Row row) {
    Optional<String> type = row.optional(AMPLIFIER);
    if (type.filter("fused"::equalsIgnoreCase).isPresent()) {
      return add("fused spans in " + city, "Fused", row, Fields.of("params", Fields.of("loss", 0)));
    }
    Fields operational = new Fields();
    OPERATIONAL.forEach((name, column) -> operational.put(name, number(row, column).orElse(null)));
    return add(
        "edfa in " + city,
        "Edfa",
        row,
        Fields.of("type_variety", type.orElse(null)).put("operational", operational));
  }

  /** Returns its uid. */
  private String add(String name, String type, Row row, Fields fields) {
    String uid = name + " #" + ++count;
    elements.addElement(JsonValue.of(fields.put("uid", uid).put("type", type), row.place()));
    return uid;
  }
}
