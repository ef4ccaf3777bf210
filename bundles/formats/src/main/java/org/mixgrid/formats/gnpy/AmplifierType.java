package org.mixgrid.formats.gnpy;

import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.JsonValue;

/** An entry of the library's {@code Edfa}. Gains and noise figures are in dB, and powers in dBm. */
record AmplifierType(Settings entry, Equipment library) {
  String definition() {
    return entry.text("type_def", "variable_gain");
  }

  private boolean isPair() {
    return definition().equals("dual_stage");
  }

  boolean isRaman() {
    return entry.flag("raman", false);
  }

  double leastGain() {
    return entry.number("gain_min");
  }

  double flatGain() {
    return isPair() ? first().flatGain() + second().flatGain() : entry.number("gain_flatmax");
  }

  double mostPower() {
    return isPair() ? second().mostPower() : entry.number("p_max");
  }

  boolean covers(double lowestHz, double highestHz) {
    Settings band = withItsFile();
    return band.number("f_min", 191.275e12) <= lowestHz
        && band.number("f_max", 196.125e12) >= highestHz;
  }

  boolean hasRipple() {
    return isPair()
        ? first().hasRipple() || second().hasRipple()
        : definition().equals("advanced_model");
  }

  /** With {@code input} as the power that enters it in each 50 GHz. */
  double noiseFigure(double gain, double input) {
    if (isPair()) {
      double firstGain = first().flatGain();
      return decibels(
          linear(first().noiseFigure(firstGain, input))
              + linear(second().noiseFigure(gain - firstGain, input) - firstGain));
    }
    double shortfall = Math.max(0, leastGain() - gain);
    double spare = flatGain() - gain - shortfall;
    return shortfall
        + switch (definition()) {
          case "variable_gain" -> variableGain(spare);
          case "fixed_gain" -> entry.number("nf0");
          case "advanced_model" ->
              polynomial(withItsFile().get("nf_fit_coeff"), -Math.max(spare, 0));
          case "openroadm" -> 58 + input - polynomial(entry.get("nf_coef"), input);
          case "openroadm_preamp" -> 58 + input - Math.min(33, (4 * input + 275) / 7);
          case "openroadm_booster" -> -99;
          default ->
              throw entry
                  .get("type_def")
                  .error(
                      Words.quote(definition())
                          + " cannot be modelled; use variable_gain, fixed_gain, advanced_model, dual_stage or an openroadm type");
        };
  }

  private double variableGain(double spare) {
    double best = linear(entry.number("nf_min"));
    double firstCoil =
        best
            - (linear(entry.number("nf_max")) - best)
                / (linear(2 * (flatGain() - leastGain())) - 1);
    return decibels(firstCoil + (best - firstCoil) * linear(spare + Math.max(spare, 0)));
  }

  private Settings withItsFile() {
    return definition().equals("advanced_model")
        ? library.file(entry.get("advanced_config_from_json")).over(entry)
        : entry;
  }

  private AmplifierType first() {
    return stage("preamp_variety");
  }

  private AmplifierType second() {
    return stage("booster_variety");
  }

  private AmplifierType stage(String field) {
    JsonValue name = entry.get(field);
    AmplifierType stage =
        new AmplifierType(Settings.of(library.entry("Edfa", name.text(), name::error)), library);
    if (stage.isPair()) {
      throw name.error("a stage cannot be dual_stage itself");
    }
    return stage;
  }

  /** With its coefficients from the highest power. */
  private static double polynomial(JsonValue coefficients, double at) {
    return coefficients.list().stream()
        .mapToDouble(JsonValue::number)
        .reduce(0, (sum, next) -> sum * at + next);
  }

  private static double linear(double db) {
    return Math.pow(10, db / 10);
  }

  static double decibels(double ratio) {
    return 10 * Math.log10(ratio);
  }
}
