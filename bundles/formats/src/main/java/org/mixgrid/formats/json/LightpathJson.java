package org.mixgrid.formats.json;

import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Segment;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.api.network.SlotRange;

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
        .putEach("segments", lightpath.segments(), LightpathJson::write);
  }

  private static Fields write(Segment segment) {
    return Fields.of("format", segment.format())
        .put("withinReach", segment.withinReach())
        .put("firstSlot", segment.firstSlot())
        .putEach("links", segment.links(), LightpathJson::write);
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
