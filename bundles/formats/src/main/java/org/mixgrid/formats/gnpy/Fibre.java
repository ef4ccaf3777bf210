package org.mixgrid.formats.gnpy;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Physical.Field;
import org.mixgrid.formats.json.JsonValue;

/** A fibre of the topology, or a piece of one. */
record Fibre(JsonValue element, Settings type, double km) {
  /** γ × the effective area, in m² ÷ (W m). */
  private static final double GAMMA_AREA = 2 * Math.PI * 2.6e-20 / 1550e-9;

  Fibre {
    for (String name :
        List.of("loss_coef", "loss_coef_per_frequency", "dispersion", "dispersion_per_frequency")) {
      if (type.find(name).filter(value -> !value.isTextOrNumber()).isPresent()) {
        throw Equipment.error(
            element,
            name + " is given per frequency, which the model lacks; give one figure, for 1550 nm");
      }
    }
    if (type.find("loss_coef").isEmpty()) {
      throw Equipment.error(element, "params: \"loss_coef\" is missing");
    }
    if (km > Link.MAX_KM) {
      throw Equipment.error(
          element, "it is longer than " + Link.MAX_KM + " km; check its length_units");
    }
  }

  /** Itself, or equal pieces if it is too long. */
  List<Fibre> split(Settings rules) {
    double longest =
        rules.number("max_length", 150)
            / (rules.find("max_length").isPresent() && rules.text("length_units", "km").equals("m")
                ? 1000
                : 1);
    double shortest = Math.max(50, 5 * rules.number("padding", 10));
    double aim = Math.max(shortest, Math.min(longest, 90));
    if (km < longest) {
      return List.of(this);
    }
    int fewer = Math.max(1, (int) (km / aim));
    double longer = km / fewer;
    double shorter = km / (fewer + 1);
    boolean longerFits = longer >= shortest && longer <= longest;
    boolean shorterFits = shorter >= shortest && shorter <= longest;
    boolean takesFewer =
        longerFits != shorterFits ? longerFits : longer <= longest && longer - aim <= aim - shorter;
    int pieces = takesFewer ? fewer : fewer + 1;
    return Collections.nCopies(pieces, new Fibre(element, type, km / pieces));
  }

  double lossDbPerKm() {
    return type.number("loss_coef");
  }

  /** As a span, with its connectors but nothing of its neighbours. */
  Map<Field, Double> span(Settings rules) {
    Map<Field, Double> span = new EnumMap<>(Field.class);
    span.put(Field.KM, km);
    span.put(Field.LOSS_DB_PER_KM, lossDbPerKm());
    span.put(
        Field.IN_LOSS_DB,
        type.number("con_in", rules.number("con_in", 0)) + type.number("att_in", 0));
    span.put(
        Field.OUT_LOSS_DB,
        type.number("con_out", rules.number("con_out", 0))
            + type.list("lumped_losses").stream()
                .mapToDouble(lump -> lump.get("loss").number())
                .sum());
    span.put(Field.DISPERSION_PS_NM_KM, 1e6 * type.number("dispersion", 1.67e-5));
    span.put(
        Field.EFFECTIVE_AREA_UM2,
        1e12
            * type.optional("effective_area")
                .or(() -> type.optional("gamma").map(gamma -> GAMMA_AREA / gamma))
                .orElse(83e-12));
    span.put(Field.PMD_PS_PER_SQRT_KM, 1e12 * Math.sqrt(1000) * type.number("pmd_coef", 0));
    return span;
  }
}
