package org.mixgrid.formats.json;

import java.util.List;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Mode;
import org.mixgrid.api.network.Rate;

/** The transceiver catalogue's format. */
public final class CatalogueJson {
  private CatalogueJson() {}

  public static Catalogue read(JsonValue root) {
    root.allowing("fixedReachKm", "rates");
    double fixedReachKm =
        root.find("fixedReachKm").map(JsonValue::number).orElse(Catalogue.BUILT_IN.fixedReachKm());
    List<Rate> rates = root.get("rates").list().stream().map(CatalogueJson::rate).toList();
    return root.check(() -> new Catalogue(fixedReachKm, rates));
  }

  private static Rate rate(JsonValue rate) {
    rate.allowing("gbps", "channels", "modes");
    List<Mode> modes = rate.get("modes").list().stream().map(CatalogueJson::mode).toList();
    return rate.check(
        () -> new Rate(rate.get("gbps").gbps(), rate.get("channels").integer(), modes));
  }

  private static Mode mode(JsonValue mode) {
    mode.allowing("format", "slots", "reachKm", "base");
    return mode.check(
        () ->
            new Mode(
                mode.get("format").text(),
                mode.get("slots").integer(),
                mode.get("reachKm").number(),
                mode.find("base").map(JsonValue::bool).orElse(false)));
  }

  public static Fields write(Catalogue catalogue) {
    return Fields.of("fixedReachKm", catalogue.fixedReachKm())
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
                    .put("base", mode.base() ? true : null));
  }
}
