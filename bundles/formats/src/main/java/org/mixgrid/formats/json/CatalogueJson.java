package org.mixgrid.formats.json;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Mode;
import org.mixgrid.api.network.Optics;
import org.mixgrid.api.network.Rate;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Text;

/** The transceiver catalogue's format. */
public final class CatalogueJson {
  public static final List<String> BUILT_IN = List.of("paper", "openroadm");

  private CatalogueJson() {}

  /** A built-in catalogue, or a file relative to a folder. */
  public static Catalogue load(String nameOrFile, Path folder, Notices notices) {
    if (nameOrFile.equals("paper")) {
      return Catalogue.BUILT_IN;
    }
    Input input =
        Input.builtInOrFile(nameOrFile, folder, "catalogue", BUILT_IN, CatalogueJson.class);
    return read(JsonValue.parse(Text.of(input).noting(notices)));
  }

  public static Catalogue read(JsonValue root) {
    root.allowing("fixedReachKm", "fixedMode", "rates");
    Optional<JsonValue> fixed =
        root.find("fixedMode")
            .map(mode -> mode.allowing("format", "gbd", "osnrDb", "txOsnrDb", "cd", "pmd", "pdl"));
    Optics optics = fixed.flatMap(CatalogueJson::optics).orElse(null);
    if (fixed.isPresent() && optics == null && root.find("fixedReachKm").isEmpty()) {
      throw fixed.get().error("it needs \"osnrDb\", or the catalogue \"fixedReachKm\"");
    }
    double fixedReachKm =
        root.find("fixedReachKm")
            .map(JsonValue::number)
            .orElse(fixed.isPresent() ? Mode.UNLIMITED_KM : Catalogue.BUILT_IN.fixedReachKm());
    String format =
        fixed
            .flatMap(mode -> mode.find("format"))
            .map(JsonValue::text)
            .orElse(Catalogue.BUILT_IN.fixedFormat());
    List<Rate> rates = root.get("rates").list().stream().map(CatalogueJson::rate).toList();
    return root.check(() -> new Catalogue(fixedReachKm, rates, format, optics));
  }

  private static Rate rate(JsonValue rate) {
    rate.allowing("gbps", "channels", "modes");
    List<Mode> modes = rate.get("modes").list().stream().map(CatalogueJson::mode).toList();
    return rate.check(
        () -> new Rate(rate.get("gbps").gbps(), rate.get("channels").integer(), modes));
  }

  private static Mode mode(JsonValue mode) {
    mode.allowing(
        "format", "slots", "reachKm", "base", "gbd", "osnrDb", "txOsnrDb", "cd", "pmd", "pdl");
    Optics optics = optics(mode).orElse(null);
    return mode.check(
        () ->
            new Mode(
                mode.get("format").text(),
                mode.get("slots").integer(),
                optics != null && mode.find("reachKm").isEmpty()
                    ? Mode.UNLIMITED_KM
                    : mode.get("reachKm").number(),
                mode.find("base").map(JsonValue::bool).orElse(false),
                optics));
  }

  private static Optional<Optics> optics(JsonValue mode) {
    if (mode.find("osnrDb").isEmpty()) {
      Stream.of("gbd", "txOsnrDb", "cd", "pmd", "pdl")
          .flatMap(name -> mode.find(name).stream())
          .findFirst()
          .ifPresent(
              field -> {
                throw field.error("it has no effect without \"osnrDb\"");
              });
      return Optional.empty();
    }
    return Optional.of(
        mode.check(
            () ->
                new Optics(
                    mode.get("gbd").number(),
                    mode.get("osnrDb").number(),
                    mode.find("txOsnrDb").map(JsonValue::number).orElse(null),
                    table(mode, "cd"),
                    table(mode, "pmd"),
                    table(mode, "pdl"))));
  }

  private static List<Optics.Penalty> table(JsonValue mode, String name) {
    return mode.listOrEmpty(name).stream()
        .map(
            point -> {
              if (point.list().size() != 2) {
                throw point.error("expected [value, dB]");
              }
              return new Optics.Penalty(point.list().get(0).number(), point.list().get(1).number());
            })
        .toList();
  }

  public static Fields write(Catalogue catalogue) {
    boolean usual =
        catalogue.fixedOptics() == null
            && catalogue.fixedFormat().equals(Catalogue.BUILT_IN.fixedFormat());
    return Fields.of("fixedReachKm", catalogue.fixedReachKm())
        .put(
            "fixedMode",
            usual
                ? null
                : Fields.of("format", catalogue.fixedFormat())
                    .putAll(write(catalogue.fixedOptics())))
        .putEach("rates", catalogue.rates(), CatalogueJson::write);
  }

  private static Fields write(Rate rate) {
    return Fields.of("gbps", rate.gbps())
        .put("channels", rate.channels())
        .putEach(
            "modes",
            rate.modes(),
            mode ->
                Fields.of("format", mode.format())
                    .put("slots", mode.slots())
                    .put("reachKm", mode.reachKm())
                    .putAll(write(mode.optics()))
                    .put("base", mode.base() ? true : null));
  }

  private static Fields write(@Nullable Optics optics) {
    Function<List<Optics.Penalty>, List<?>> points =
        table -> table.stream().map(point -> List.of(point.value(), point.db())).toList();
    return optics == null
        ? new Fields()
        : Fields.of("gbd", optics.gbd())
            .put("osnrDb", optics.osnrDb())
            .put("txOsnrDb", optics.txOsnrDb())
            .putIfAny("cd", points.apply(optics.cd()))
            .putIfAny("pmd", points.apply(optics.pmd()))
            .putIfAny("pdl", points.apply(optics.pdl()));
  }
}
