package org.mixgrid.formats.json;

import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Quality;
import org.mixgrid.api.intent.Segment;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.formats.Numbers;

/** A lightpath: the same object in replays, the shell and REST. */
public final class LightpathJson {
  private LightpathJson() {}

  public static @Nullable Fields write(@Nullable Lightpath lightpath) {
    if (lightpath == null) {
      return null;
    }
    return Fields.of("nodes", lightpath.nodes())
        .put("km", lightpath.km())
        .put("spectrumGHz", lightpath.spectrumGHz())
        .put("regenerators", lightpath.regenerators())
        .put("conversions", lightpath.conversions())
        .putEach("segments", lightpath.segments(), LightpathJson::write)
        .putEach(
            "carriers",
            lightpath.carriers(),
            carrier ->
                Fields.of("node", carrier.node())
                    .put("transceiver", carrier.transceiver())
                    .put("port", carrier.port())
                    .put("centreMHz", carrier.centreMHz()));
  }

  private static Fields write(Segment segment) {
    Quality quality = segment.quality();
    return Fields.of("format", segment.format())
        .put("withinReach", segment.withinReach())
        .putAll(write(quality))
        .put(
            "gsnrAlongDb",
            quality == null
                ? null
                : quality.gsnrAlongDb().stream().map(LightpathJson::decibels).toList())
        .put("firstSlot", segment.firstSlot())
        .putEach("links", segment.links(), LightpathJson::write);
  }

  static Fields write(@Nullable Quality quality) {
    return quality == null
        ? new Fields()
        : Fields.of("gsnrDb", decibels(quality.gsnrDb()))
            .put("marginDb", decibels(quality.marginDb()));
  }

  /** As every figure in dB is written; absent if it is infinite. */
  public static @Nullable Double decibels(double value) {
    return Numbers.rounded(value, 3);
  }

  private static Fields write(LinkWindow link) {
    SlotRange window = link.window();
    return Fields.of("id", link.link())
        .put("slots", window.slots())
        .put("lowerMHz", window.lowerMHz())
        .put("upperMHz", window.upperMHz())
        .put("n", window.n())
        .put("m", window.slots());
  }
}
