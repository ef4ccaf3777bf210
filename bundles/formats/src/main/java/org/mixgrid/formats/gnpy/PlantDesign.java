package org.mixgrid.formats.gnpy;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.network.Physical;
import org.mixgrid.api.network.Physical.Field;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.JsonValue;

/** Works out the plant of one topology: first of each chain, and then of the network. */
public final class PlantDesign {
  private static final int DECIMALS = 9;

  // Each by carrier, by GHz of symbol rate, and by GHz of spacing.
  private static final List<String> PER_DEGREE =
      List.of(
          "per_degree_pch_out_db",
          "per_degree_psd_out_mWperGHz",
          "per_degree_psd_out_mWperSlotWidth");
  private static final List<String> TARGETS =
      List.of("target_pch_out_db", "target_psd_out_mWperGHz", "target_out_mWperSlotWidth");

  /**
   * An element between two ROADMs.
   *
   * @param type in lower case
   */
  public record Part(JsonValue element, String type, double km) {}

  private final Equipment library;
  private final Load load;
  private final Amplifiers amplifiers;
  private final Consumer<String> warn;
  private final Map<Field, Double> network = new EnumMap<>(Field.class);
  private final Map<String, Double> leastArriving = new LinkedHashMap<>();
  private final Map<String, Double> mostLeaving = new HashMap<>();
  private boolean levelsPerCarrier;

  public PlantDesign(Equipment library, Consumer<String> warn) {
    this.library = library;
    this.warn = warn;
    load = new Load(library.general("SI"));
    amplifiers = new Amplifiers(library, library.general("Span"), load);
    network.putAll(
        Map.of(
            Field.LOAD_GBD,
            load.gbd(),
            Field.LOAD_SPACING_GHZ,
            load.spacingGhz(),
            Field.LOAD_CARRIERS,
            load.carriers(),
            Field.TX_OSNR_DB,
            load.si().number("tx_osnr", 45),
            Field.MARGIN_DB,
            load.si().number("sys_margins", 0)));
    library.check(
        () -> {
          try {
            return new Physical(network);
          } catch (InvalidInputException e) {
            throw e.at("SI");
          }
        });
  }

  public Physical chain(JsonValue from, List<Part> parts, JsonValue to) {
    Settings source = library.of("Roadm", from);
    double leavingDbm = leavingDbm(from, source, uid(parts.isEmpty() ? to : parts.get(0).element));
    Chain chain = new Chain(from, parts, amplifiers, this::ignore);
    Physical physical = chain.design(from, source, library.of("Roadm", to), leavingDbm);
    mostLeaving.merge(uid(from), leavingDbm, Math::max);
    leastArriving.merge(uid(to), chain.arrivingDbm(), Math::min);
    return physical;
  }

  private double leavingDbm(JsonValue roadm, Settings settings, String degree) {
    // GNPy's YANG form lists the degrees, where its other has a map for each kind of target.
    Settings listed =
        new Settings(
            settings.list("per_degree_power_targets").stream()
                .filter(each -> each.get("degree_uid").text().equals(degree))
                .toList());
    List<IntFunction<Optional<Double>>> sources = new ArrayList<>();
    sources.add(
        kind ->
            settings
                .inside(PER_DEGREE.get(kind))
                .optional(degree)
                .or(() -> listed.optional(PER_DEGREE.get(kind))));
    settings
        .layers()
        .forEach(layer -> sources.add(kind -> Settings.of(layer).optional(TARGETS.get(kind))));
    for (IntFunction<Optional<Double>> source : sources) {
      for (int kind = 0; kind < TARGETS.size(); kind++) {
        Double target = source.apply(kind).orElse(null);
        if (target != null) {
          levelsPerCarrier |= kind == 0;
          return kind == 0
              ? target
              : AmplifierType.decibels(target * (kind == 1 ? load.gbd() : load.spacingGhz()));
        }
      }
    }
    throw Equipment.error(
        roadm,
        "neither it nor its type has a power target; give one of " + String.join(", ", TARGETS));
  }

  public Physical network(List<JsonValue> roadms) {
    List<Settings> all = roadms.stream().map(roadm -> library.of("Roadm", roadm)).toList();
    for (String name :
        List.of("roadm-path-impairments", "design_bands", "per_degree_design_bands")) {
      if (all.stream()
          .flatMap(each -> each.find(name).stream())
          .anyMatch(value -> !(value.isList() ? value.list() : value.fields()).isEmpty())) {
        ignore(name.replace("per_degree_", ""));
      }
    }
    takeWorst(roadms, Field.ADD_DROP_OSNR_DB, "add_drop_osnr", 100, 1, Comparator.reverseOrder());
    takeWorst(roadms, Field.ROADM_PMD_PS, "pmd", 0, 1e12, Comparator.naturalOrder());
    takeWorst(roadms, Field.ROADM_PDL_DB, "pdl", 0, 1, Comparator.naturalOrder());
    List<String> starved =
        leastArriving.entrySet().stream()
            .filter(
                each ->
                    each.getValue()
                        < mostLeaving.getOrDefault(each.getKey(), Double.NEGATIVE_INFINITY) - 1e-9)
            .map(Map.Entry::getKey)
            .toList();
    if (!starved.isEmpty()) {
      warn.accept(
          "light reaches these ROADMs with less power than they send on, and they are taken to make up for it: "
              + Notices.some(starved));
    }
    return checked(roadms.get(0), network, List.of());
  }

  private void takeWorst(
      List<JsonValue> roadms,
      Field field,
      String name,
      double otherwise,
      double factor,
      Comparator<Double> worseLast) {
    Function<JsonValue, Double> figure =
        roadm -> factor * library.of("Roadm", roadm).number(name, otherwise);
    JsonValue worst = Collections.max(roadms, Comparator.comparing(figure, worseLast));
    network.putAll(checked(worst, Map.of(field, figure.apply(worst)), List.of()).values());
    if (roadms.stream().map(figure).distinct().count() > 1) {
      warn.accept(
          "the ROADMs differ in "
              + name
              + ", and all got that of the worst, "
              + Words.quote(uid(worst)));
    }
  }

  /** Whether a ROADM gives each carrier the same power, whatever its width. */
  public boolean levelsPerCarrier() {
    return levelsPerCarrier;
  }

  private void ignore(String what) {
    warn.accept(what + " is ignored: the model has nothing for it");
  }

  private static String uid(JsonValue element) {
    return element.get("uid").text();
  }

  /** Without the noise of binary fractions; an error names the element. */
  static Physical checked(JsonValue element, Map<Field, Double> values, List<Physical> spans) {
    Map<Field, Double> rounded = new EnumMap<>(values);
    rounded.replaceAll(
        (field, value) -> requireNonNullElse(Numbers.rounded(value, DECIMALS), value) + 0.0);
    try {
      return new Physical(rounded, spans);
    } catch (InvalidInputException e) {
      throw Equipment.error(element, e.getMessage());
    }
  }
}
