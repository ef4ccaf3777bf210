package org.mixgrid.intent.action;

import java.time.Instant;
import java.util.Optional;
import org.mixgrid.api.NotFoundException;
import org.mixgrid.api.event.Event;
import org.mixgrid.intent.model.Change;
import org.mixgrid.intent.model.Plant;
import org.mixgrid.intent.model.PlantEdit;
import org.mixgrid.intent.state.View;

/** Takes a link down, or up again. Restoration then sees to the intents. */
public final class LinkSwitch {
  private LinkSwitch() {}

  /** Nothing if the link is in that state already. */
  public static Optional<Change> of(String id, boolean up, View view, Instant now) {
    int link = view.topology().findLink(id);
    if (link < 0) {
      throw new NotFoundException("link", id);
    }
    if (view.topology().isUp(link) == up) {
      return Optional.empty();
    }
    Plant before = view.plant();
    Plant after =
        new Plant(before.topology(), before.catalogue(), before.links().with(id, up, now));
    return Optional.of(
        Change.of(
            new PlantEdit(
                before, after, null, up ? Event.Type.LINK_UP : Event.Type.LINK_DOWN, id)));
  }
}
