package org.mixgrid.pce.candidate;

import org.jspecify.annotations.Nullable;
import org.mixgrid.api.policy.Route;
import org.mixgrid.api.policy.SpectrumView;
import org.mixgrid.resource.SpectrumMap;

/** Shows a spectrum map to routing policies, read-only. */
public final class MapView implements SpectrumView {
  /** For policies that have declared that they never read the spectrum. */
  static final MapView FORBIDDEN = new MapView(null);

  private final @Nullable SpectrumMap map;

  public MapView(@Nullable SpectrumMap map) {
    this.map = map;
  }

  @Override
  public int freeSlots(Route route, int hop) {
    return map().freeSlots(((Candidate) route).spectrum(hop));
  }

  @Override
  public boolean isFree(Route route, int hop, int slot) {
    return map().isFree(((Candidate) route).spectrum(hop), slot);
  }

  private SpectrumMap map() {
    if (map == null) {
      throw new IllegalStateException(
          "a routing that reads the spectrum must return true from readsSpectrum()");
    }
    return map;
  }
}
