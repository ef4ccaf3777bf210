package org.mixgrid.intent.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.event.Event;
import org.mixgrid.api.intent.Lightpath;

/**
 * What a change does to the network or to its links' states.
 *
 * @param survivors for a new network, each deployment that is carried over, as it measures there
 */
public record PlantEdit(
    Plant before,
    Plant after,
    @Nullable Map<Deployment, Lightpath> survivors,
    Event.@Nullable Type event,
    String subject) {
  public boolean replacesTheNetwork() {
    return survivors != null;
  }
}
