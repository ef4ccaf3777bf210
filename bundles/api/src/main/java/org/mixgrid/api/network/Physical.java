package org.mixgrid.api.network;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.mixgrid.api.InvalidInputException;

/**
 * What a network, one direction of a link, or a span says of its plant. What it leaves out comes
 * from the level above, and at last from the defaults.
 *
 * @param values with 1 and 0 for true and false
 * @param spans of a link, in the order in which the light meets them; none to divide it equally
 */
public record Physical(Map<Field, Double> values, List<Physical> spans) {
  /** Where a field may stand. */
  enum Level {
    NETWORK,
    LINK,
    SPAN
  }

  /** Each with its lowest level, its default and its range. The manual says what they mean. */
  public enum Field {
    KM("km", Level.SPAN, 0, 0, 500),
    AMPLIFIED("amplified", Level.SPAN, 1, 0, 1),
    LOAD_GBD("loadGbd", Level.NETWORK, 32, 1, 1000),
    LOAD_SPACING_GHZ("loadSpacingGhz", Level.NETWORK, 37.5, 1, 1000),
    TX_OSNR_DB("txOsnrDb", Level.NETWORK, 40, 10, 100),
    ADD_DROP_OSNR_DB("addDropOsnrDb", Level.NETWORK, 38, 10, 100),
    MARGIN_DB("marginDb", Level.NETWORK, 2, 0, 20),
    ROADM_PMD_PS("roadmPmdPs", Level.NETWORK, 0, 0, 100),
    ROADM_PDL_DB("roadmPdlDb", Level.NETWORK, 0, 0, 10),
    /** By default, as many as fit in the link's band. */
    LOAD_CARRIERS("loadCarriers", Level.LINK, 0, 1, 10_000),
    ROADM_OUT_DBM("roadmOutDbm", Level.LINK, -20, -60, 30),
    BOOSTER("booster", Level.LINK, 1, 0, 1),
    BOOSTER_NF_DB("boosterNfDb", Level.LINK, 6.5, -99, 60),
    AMP_PMD_PS("ampPmdPs", Level.LINK, 0, 0, 1000),
    AMP_PDL_DB("ampPdlDb", Level.LINK, 0, 0, 100),
    MAX_SPAN_KM("maxSpanKm", Level.LINK, 100, 1, 500),
    LAUNCH_DBM("launchDbm", Level.SPAN, 0, -60, 30),
    IN_LOSS_DB("inLossDb", Level.SPAN, 0, 0, 60),
    OUT_LOSS_DB("outLossDb", Level.SPAN, 0, 0, 60),
    LOSS_DB_PER_KM("lossDbPerKm", Level.SPAN, 0.2, 0.05, 5),
    /** Its range holds for either sign. */
    DISPERSION_PS_NM_KM("dispersionPsNmKm", Level.SPAN, 16.7, 1, 300),
    EFFECTIVE_AREA_UM2("effectiveAreaUm2", Level.SPAN, 83, 10, 500),
    PMD_PS_PER_SQRT_KM("pmdPsPerSqrtKm", Level.SPAN, 0.04, 0, 10),
    NF_DB("nfDb", Level.SPAN, 6.5, -99, 60);

    private final String key;
    private final Level level;
    private final double byDefault;
    private final double lowest;
    private final double highest;

    Field(String key, Level level, double byDefault, double lowest, double highest) {
      this.key = key;
      this.level = level;
      this.byDefault = byDefault;
      this.lowest = lowest;
      this.highest = highest;
    }

    /** Its name in files. */
    public String key() {
      return key;
    }

    public double byDefault() {
      return byDefault;
    }

    public boolean isFlag() {
      return this == AMPLIFIED || this == BOOSTER;
    }

    private void check(double value) {
      boolean signed = this == DISPERSION_PS_NM_KM;
      double size = signed ? Math.abs(value) : value;
      if (!(size >= lowest && size <= highest)) {
        boolean perMetre =
            this == LOSS_DB_PER_KM && 1000 * value >= lowest && 1000 * value <= highest;
        throw new InvalidInputException(
            "%s must be from %s to %s%s, not %s%s"
                .formatted(
                    key,
                    Checks.show(lowest),
                    Checks.show(highest),
                    signed ? ", of either sign" : "",
                    Checks.show(value),
                    perMetre ? "; that looks like dB/m, and should be dB/km" : ""));
      }
      if ((isFlag() || this == LOAD_CARRIERS) && value != Math.rint(value)) {
        throw new InvalidInputException(key + " must be a whole number, not " + Checks.show(value));
      }
    }
  }

  public Physical {
    Map<Field, Double> sorted = new EnumMap<>(Field.class);
    sorted.putAll(values);
    sorted.forEach(Field::check);
    values = Collections.unmodifiableMap(sorted);
    spans = List.copyOf(spans);
    for (int span = 0; span < spans.size(); span++) {
      spans.get(span).checkAt(Level.SPAN, "spans[" + span + "]");
    }
  }

  public Physical(Map<Field, Double> values) {
    this(values, List.of());
  }

  void checkAt(Level level, String place) {
    for (Field field : values.keySet()) {
      boolean ofOneSpan = field == Field.KM || field == Field.AMPLIFIED;
      if (ofOneSpan ? level != Level.SPAN : level.compareTo(field.level) > 0) {
        throw new InvalidInputException(
            place
                + ": "
                + field.key
                + " belongs to "
                + (ofOneSpan
                    ? "a span"
                    : field.level == Level.LINK ? "a link or the network" : "the network"));
      }
    }
    if (level != Level.LINK && !spans.isEmpty()) {
      throw new InvalidInputException(place + ": only a link has spans");
    }
    if (level == Level.SPAN && !values.containsKey(Field.KM)) {
      throw new InvalidInputException(place + ": km is missing");
    }
    double gbd = values.getOrDefault(Field.LOAD_GBD, Field.LOAD_GBD.byDefault);
    double spacing = values.getOrDefault(Field.LOAD_SPACING_GHZ, Field.LOAD_SPACING_GHZ.byDefault);
    if (gbd > spacing) {
      throw new InvalidInputException(
          "%s: loadGbd, %s, cannot be above loadSpacingGhz, %s"
              .formatted(place, Checks.show(gbd), Checks.show(spacing)));
    }
  }
}
