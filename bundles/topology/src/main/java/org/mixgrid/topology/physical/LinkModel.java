package org.mixgrid.topology.physical;

import java.util.List;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Physical;
import org.mixgrid.api.network.Physical.Field;

/** Follows a load carrier through one direction of a link. The formulas are in SI units. */
final class LinkModel {
  private static final double WAVELENGTH = 1550e-9;
  private static final double PLANCK = 6.62607015e-34;
  private static final double LIGHT_SPEED = 299_792_458;
  private static final double NONLINEAR_INDEX = 2.6e-20;

  private final Link link;
  private final Figures plant;
  private final double symbolRate;
  private final double spacing;
  private final double carriers;
  private double powerDbm;
  private boolean afterAmplifier;

  LinkModel(Link link, boolean back, Figures network) {
    this.link = link;
    plant =
        new Figures(
            back && link.physicalBack() != null ? link.physicalBack() : link.physical(), network);
    symbolRate = 1e9 * plant.get(Field.LOAD_GBD);
    spacing = 1e9 * plant.get(Field.LOAD_SPACING_GHZ);
    double given = plant.get(Field.LOAD_CARRIERS);
    carriers = given > 0 ? given : Math.max(1, Math.floor(12.5e9 * link.slots() / spacing));
  }

  /** With the PMD and PDL of one of its nodes. */
  Impairments impairments() {
    powerDbm = plant.get(Field.ROADM_OUT_DBM);
    afterAmplifier = plant.is(Field.BOOSTER);
    Impairments sum =
        new Impairments(
            afterAmplifier ? amplifierNoise(plant.get(Field.BOOSTER_NF_DB)) : 0,
            0,
            plant.squared(Field.AMP_PMD_PS) + plant.squared(Field.ROADM_PMD_PS),
            plant.squared(Field.AMP_PDL_DB) + plant.squared(Field.ROADM_PDL_DB));
    List<Physical> spans = plant.own() == null ? List.of() : plant.own().spans();
    for (Physical given : spans) {
      Figures span = new Figures(given, plant);
      sum = sum.plus(cross(span, span.get(Field.KM), 1));
    }
    if (spans.isEmpty()) {
      double count = Math.max(1, Math.ceil(link.km() / plant.get(Field.MAX_SPAN_KM)));
      // Only the first can lack an amplifier before it.
      sum =
          sum.plus(cross(plant, link.km() / count, 1))
              .plus(cross(plant, link.km() / count, count - 1));
    }
    return sum;
  }

  private Impairments cross(Figures span, double km, double times) {
    powerDbm =
        (afterAmplifier ? span.get(Field.LAUNCH_DBM) : powerDbm) - span.get(Field.IN_LOSS_DB);
    double noise = fibreNoise(span, 1000 * km);
    powerDbm -= km * span.get(Field.LOSS_DB_PER_KM) + span.get(Field.OUT_LOSS_DB);
    afterAmplifier = span.is(Field.AMPLIFIED);
    noise += afterAmplifier ? amplifierNoise(span.get(Field.NF_DB)) : 0;
    return times == 0
        ? Impairments.NONE
        : new Impairments(
            times * noise,
            times * km * span.get(Field.DISPERSION_PS_NM_KM),
            times * km * span.squared(Field.PMD_PS_PER_SQRT_KM),
            0);
  }

  /** n(P). */
  private double fibreNoise(Figures span, double length) {
    double alpha = span.get(Field.LOSS_DB_PER_KM) * Math.log(10) / 1e4;
    double effectiveLength = -Math.expm1(-alpha * length) / alpha;
    double beta =
        Math.abs(1e-6 * span.get(Field.DISPERSION_PS_NM_KM))
            * WAVELENGTH
            * WAVELENGTH
            / (2 * Math.PI * LIGHT_SPEED);
    double gamma =
        2 * Math.PI * NONLINEAR_INDEX / (WAVELENGTH * 1e-12 * span.get(Field.EFFECTIVE_AREA_UM2));
    double psi =
        asinh(Math.PI * Math.PI * beta * symbolRate * symbolRate / (2 * alpha))
            + 2 * symbolRate / spacing * Math.log(carriers);
    return 8.0
        / 27
        * Math.pow(gamma * effectiveLength * watts() / symbolRate, 2)
        * alpha
        * psi
        / (Math.PI * beta);
  }

  /** a(P). */
  private double amplifierNoise(double noiseFigureDb) {
    return Figures.linear(noiseFigureDb) * PLANCK * LIGHT_SPEED / WAVELENGTH * symbolRate / watts();
  }

  private double watts() {
    return Figures.linear(powerDbm) / 1000;
  }

  private static double asinh(double value) {
    return Math.log(value + Math.hypot(value, 1));
  }
}
