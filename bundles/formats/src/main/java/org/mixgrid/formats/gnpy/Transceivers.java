package org.mixgrid.formats.gnpy;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Mode;
import org.mixgrid.api.network.Optics;
import org.mixgrid.api.network.Rate;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.formats.json.JsonValue;

/** Makes a catalogue of one of the library's transceivers. */
final class Transceivers {
  private record Rated(double gbps, Mode mode) {
    double osnrDb() {
      return requireNonNull(mode.optics()).osnrDb();
    }
  }

  private Transceivers() {}

  static Catalogue catalogue(JsonValue transceiver, Consumer<String> warn) {
    List<JsonValue> listed = transceiver.get("mode").list();
    if (listed.stream()
        .anyMatch(mode -> Settings.of(mode).number("equalization_offset_db", 0) != 0)) {
      warn.accept(
          "a mode's equalization_offset_db is ignored: every carrier has the load's power per GHz");
    }
    List<Rated> modes =
        listed.stream().map(mode -> mode.check(() -> read(Settings.of(mode)))).toList();
    Optional<Rated> fixed =
        modes.stream()
            .filter(each -> each.mode.slots() <= SlotRange.SLOTS_PER_CHANNEL)
            .min(Comparator.comparingDouble(Rated::osnrDb).thenComparingDouble(each -> -each.gbps));
    return transceiver.check(
        () ->
            new Catalogue(
                fixed.isPresent() ? Mode.UNLIMITED_KM : 0,
                modes.stream().collect(Collectors.groupingBy(Rated::gbps)).values().stream()
                    .map(row -> rate(row, fixed))
                    .toList(),
                fixed.map(each -> each.mode.format()).orElse(Catalogue.BUILT_IN.fixedFormat()),
                fixed.map(each -> each.mode.optics()).orElse(null)));
  }

  private static Rate rate(List<Rated> row, Optional<Rated> fixed) {
    Rated base = Collections.min(row, Comparator.comparingDouble(Rated::osnrDb));
    List<Mode> modes = new ArrayList<>(row.stream().map(Rated::mode).toList());
    Mode mode = base.mode;
    modes.set(
        row.indexOf(base),
        new Mode(mode.format(), mode.slots(), mode.reachKm(), true, mode.optics()));
    double channels =
        fixed
            .map(carrier -> base.gbps / carrier.gbps)
            .orElse((double) mode.slots() / SlotRange.SLOTS_PER_CHANNEL);
    return new Rate(base.gbps, (int) Math.ceil(channels), modes);
  }

  private static Rated read(Settings mode) {
    double bitRate = mode.number("bit_rate");
    if (!(bitRate >= 1e6)) {
      throw mode.get("bit_rate").error("it should be in b/s, as in 100e9");
    }
    return new Rated(
        bitRate / 1e9,
        new Mode(
            mode.get("format").text(),
            (int) Math.ceil(mode.number("min_spacing") / 12.5e9),
            Mode.UNLIMITED_KM,
            false,
            new Optics(
                mode.number("baud_rate") / 1e9,
                mode.number("OSNR"),
                mode.optional("tx_osnr").orElse(null),
                penalties(mode, "chromatic_dispersion"),
                penalties(mode, "pmd"),
                penalties(mode, "pdl"))));
  }

  private static List<Optics.Penalty> penalties(Settings mode, String impairment) {
    return mode.list("penalties").stream()
        .map(Settings::of)
        .filter(point -> point.find(impairment).isPresent())
        .map(point -> new Optics.Penalty(point.number(impairment), point.number("penalty_value")))
        .sorted(Comparator.comparingDouble(Optics.Penalty::value))
        .toList();
  }
}
