package org.mixgrid.resource;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.topology.Topology;

/** The resources as they would be after some lightpaths have gone and others have come. */
public final class Trial {
  private final Topology topology;
  private final SpectrumMap map;
  private final Withholding withholding;

  Trial(Topology topology, SpectrumMap map, Withholding withholding) {
    this.topology = topology;
    this.map = map.copy();
    this.withholding = withholding;
  }

  public SpectrumMap map() {
    return map;
  }

  /** Frees what a lightpath holds, for anyone. */
  public void vacate(Lightpath lightpath) {
    free(lightpath, null);
  }

  /** Another copy, in which an intent has the use of a lightpath that it holds or has claimed. */
  public Trial lending(Lightpath lightpath, String intent) {
    Trial copy = new Trial(topology, map, withholding);
    copy.free(lightpath, intent);
    return copy;
  }

  public void take(Lightpath lightpath) {
    for (LinkWindow window : lightpath.links()) {
      map.take(topology.spectrumOf(window), window.window().firstSlot(), window.heldSlots());
    }
  }

  public boolean isFree(Lightpath lightpath) {
    return lightpath.links().stream()
        .allMatch(
            window ->
                map.isFree(
                    topology.spectrumOf(window), window.window().firstSlot(), window.heldSlots()));
  }

  private void free(Lightpath lightpath, @Nullable String intent) {
    for (LinkWindow window : lightpath.links()) {
      int spectrum = topology.spectrumOf(window);
      BitSet kept = withholding.keptFrom(intent, spectrum);
      for (int slot = window.held().firstSlot(); slot < window.held().end(); slot++) {
        map.setFree(spectrum, slot, !kept.get(slot));
      }
    }
  }
}
