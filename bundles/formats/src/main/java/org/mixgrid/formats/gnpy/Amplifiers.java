package org.mixgrid.formats.gnpy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.formats.json.JsonValue;

/** Sets an amplifier's gain and power, and chooses its type if the topology has not. */
record Amplifiers(Equipment library, Settings rules, Load load) {
  /** The power that a type is compared at: 0 dBm over 88 carriers. */
  private static final double COMPARED_AT_DBM = -AmplifierType.decibels(88);

  /**
   * Where an amplifier stands.
   *
   * @param element its own, or its neighbour's if the design added it
   * @param settings none if the design added it
   * @param restricted the types that a ROADM beside it allows
   * @param nextLossDb absent directly before a ROADM
   */
  record Site(
      JsonValue element,
      Settings settings,
      List<JsonValue> restricted,
      Optional<Fibre> fibreBefore,
      @Nullable Double nextLossDb) {}

  record Setting(AmplifierType type, double noiseFigureDb, double leavingDbm) {}

  Setting set(Site site, double arrivingDbm) {
    Settings operational = site.settings.inside("operational");
    double inVoa = operational.number("in_voa", 0);
    double outVoa = operational.number("out_voa", 0);
    boolean powerMode = rules.flag("power_mode", true);
    double in = arrivingDbm - inVoa;
    double wanted =
        operational
            .optional("gain_target")
            .filter(gain -> !powerMode)
            .map(gain -> in + gain)
            .orElseGet(
                () ->
                    load.powerDbm()
                        + operational
                            .optional("delta_p")
                            .orElseGet(() -> outVoa + offset(site.nextLossDb)));
    boolean typed =
        site.settings
            .find("type_variety")
            .filter(
                name ->
                    !name.text().equals("default")
                        || library.section("Edfa").containsKey("default"))
            .isPresent();
    AmplifierType type =
        typed
            ? new AmplifierType(library.of("Edfa", site.element), library)
            : choose(site, wanted - in, wanted);
    double out =
        wanted + Math.min(0, typed ? powerRoom(type, wanted) : headroom(type, wanted - in, wanted));
    double gain = out - in;
    if (powerMode
        && type.entry().flag("out_voa_auto", false)
        && operational.find("out_voa").isEmpty()) {
      gain +=
          Math.max(
              0,
              step(
                      Math.min(powerRoom(type, out), type.flatGain() - gain),
                      rules.number("voa_step", 0.5))
                  - rules.number("voa_margin", 1));
    }
    return new Setting(
        type,
        type.noiseFigure(gain, in + AmplifierType.decibels(50 / load.spacingGhz())) + inVoa,
        out - outVoa);
  }

  private double offset(@Nullable Double nextLossDb) {
    List<JsonValue> range = rules.list("delta_power_range_db");
    if (nextLossDb == null || range.isEmpty()) {
      return 0;
    }
    if (range.size() != 3) {
      throw rules.get("delta_power_range_db").error("expected [low, high, step]");
    }
    double offset =
        step(
            (nextLossDb - rules.number("span_loss_ref", 20)) * rules.number("power_slope", 0.3),
            range.get(2).number());
    return Math.min(range.get(1).number(), Math.max(range.get(0).number(), offset));
  }

  private static double step(double value, double size) {
    double tenths = new BigDecimal(size).setScale(1, RoundingMode.HALF_EVEN).doubleValue();
    double used = tenths == 0 ? 0.01 : tenths;
    return Math.rint(value / used) * used;
  }

  private double powerRoom(AmplifierType type, double out) {
    return type.mostPower() - out - AmplifierType.decibels(load.carriers());
  }

  private double headroom(AmplifierType type, double gain, double out) {
    return Math.min(
        powerRoom(type, out), type.flatGain() + rules.number("target_extended_gain", 2.5) - gain);
  }

  private AmplifierType choose(Site site, double gain, double out) {
    List<AmplifierType> pool = pool(site);
    List<AmplifierType> plain = pool.stream().filter(type -> !type.isRaman()).toList();
    boolean mayPump =
        site.fibreBefore
            .filter(
                fibre ->
                    fibre.lossDbPerKm() < rules.number("max_fiber_lineic_loss_for_raman", 0.25))
            .isPresent();
    List<AmplifierType> inRange =
        Stream.concat(
                plain.stream().filter(type -> gain > type.leastGain() - 3),
                pool.stream().filter(type -> type.isRaman() && mayPump && gain > type.leastGain()))
            .toList();
    List<AmplifierType> kept = inRange.isEmpty() ? plain : inRange;
    double best =
        kept.stream()
            .mapToDouble(type -> headroom(type, gain, out))
            .max()
            .orElseThrow(
                () ->
                    Equipment.error(
                        site.element,
                        "no type of amplifier is left for "
                            + (site.settings.layers().isEmpty()
                                ? "the one that the design adds beside it"
                                : "it")
                            + "; give it a type_variety, or make one that covers SI's band allowed_for_design"));
    return kept.stream()
        .filter(type -> headroom(type, gain, out) > (best > 0 ? 0 : best - 0.3))
        .min(Comparator.comparingDouble(type -> type.noiseFigure(gain, COMPARED_AT_DBM)))
        .orElseThrow();
  }

  private List<AmplifierType> pool(Site site) {
    List<JsonValue> own = site.settings.list("variety_list");
    Set<JsonValue> named =
        (own.isEmpty() ? site.restricted : own)
            .stream()
                .map(name -> library.entry("Edfa", name.text(), name::error))
                .collect(Collectors.toSet());
    return library.section("Edfa").values().stream()
        .filter(
            entry ->
                named.isEmpty()
                    ? Settings.of(entry).flag("allowed_for_design", false)
                    : named.contains(entry))
        .map(entry -> new AmplifierType(Settings.of(entry), library))
        .filter(
            type ->
                !type.definition().equals("multi_band")
                    && type.covers(load.lowestHz(), load.highestHz()))
        .toList();
  }
}
