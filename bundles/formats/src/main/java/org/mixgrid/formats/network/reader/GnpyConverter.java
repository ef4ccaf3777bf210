package org.mixgrid.formats.network.reader;

import static org.mixgrid.formats.network.reader.GnpySheet.number;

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
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.gnpy.Equipment;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.JsonValue;
import org.mixgrid.formats.network.draft.Draft;
import org.mixgrid.formats.table.Column;
import org.mixgrid.formats.table.Row;

/** Makes of a workbook's rows the elements that GNPy's own converter makes of them. */
final class GnpyConverter {
  private static final double DEFAULT_LOSS = 0.2;

  static final Column CITY = Column.required("city");
  static final Column TYPE = Column.optional("type");
  private static final Column BOOSTERS = Column.optional("boosterrestriction");
  private static final Column PREAMPS = Column.optional("preamprestriction");
  static final List<Column> OF_SITES =
      List.of(CITY, TYPE, Vocabulary.LON, Vocabulary.LAT, BOOSTERS, PREAMPS);

  private static final Column FIBRE = Column.optional("fibertype", "fibretype");
  private static final Column LOSS = Column.optional("lineicatt");
  private static final Column CON_IN = Column.optional("conin");
  private static final Column CON_OUT = Column.optional("conout");
  private static final Column PMD = Column.optional("pmd");
  static final List<Column> OF_LINKS = List.of(Vocabulary.KM, FIBRE, LOSS, CON_IN, CON_OUT, PMD);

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
  static final List<Column> OF_AMPLIFIERS =
      Stream.concat(Stream.of(AMPLIFIER), OPERATIONAL.values().stream()).toList();

  private static final Column POWER = Column.optional("perdegreetargetpower");
  private static final Column VARIETY = Column.optional("typevariety");
  static final List<Column> OF_ROADMS = List.of(POWER, VARIETY);

  private final Draft draft;
  private final GnpyReader elements;
  private final Set<String> promoted = new LinkedHashSet<>();
  private int count;

  GnpyConverter(Draft draft, @Nullable Equipment equipment) {
    this.draft = draft;
    elements = new GnpyReader(draft, equipment);
  }

  /** The fibres, amplifiers and splices so far. */
  int size() {
    return count;
  }

  Draft finish() {
    if (!promoted.isEmpty()) {
      draft.warning(
          "these have other than two links, and so are ROADMs: " + Notices.some(promoted));
    }
    return elements.finish();
  }

  /**
   * The sheet has a fibre's whole PMD in ps, and an element has it in s for each root of a metre.
   */
  String addFibre(String name, double km, Function<Column, Row> rowOf) {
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

  void addSite(String city, GnpySite site) {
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
      GnpySite.Degree in = site.degrees.get(side);
      GnpySite.Degree out = site.degrees.get(1 - side);
      String uid =
          type.equals("FUSED")
              ? add("fused spans in " + city, "Fused", site.row, new Fields())
              : addAmplifier(
                  city,
                  site.amplifiersOut.getOrDefault(
                      out.far(), site.amplifiersIn.getOrDefault(in.far(), site.row)));
      elements.connect(in.fibreIn(), uid);
      elements.connect(uid, out.fibreOut());
    }
  }

  private void addRoadm(String city, GnpySite site) {
    String roadm = "roadm " + city;
    Fields powers = new Fields();
    for (GnpySite.Degree degree : site.degrees) {
      Row out = site.amplifiersOut.get(degree.far());
      Row in = site.amplifiersIn.get(degree.far());
      Optional<Double> power =
          Optional.ofNullable(site.roadmRows.get(degree.far())).flatMap(row -> number(row, POWER));
      if (out == null || in == null) {
        elements.connect(roadm, degree.fibreOut());
        elements.connect(degree.fibreIn(), roadm);
        power.ifPresent(
            dbm ->
                draft.warning(
                    "as in GNPy, the power from %s to %s is not used, since Eqpt has no row for them"
                        .formatted(Words.quote(city), Words.quote(degree.far()))));
        continue;
      }
      String booster = addAmplifier(city, out);
      String preamplifier = addAmplifier(city, in);
      elements.connect(roadm, booster);
      elements.connect(booster, degree.fibreOut());
      elements.connect(degree.fibreIn(), preamplifier);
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
