package org.mixgrid.intent.action;

import java.time.Instant;
import java.util.Optional;
import org.mixgrid.api.NotFoundException;
import org.mixgrid.api.event.Event;
import org.mixgrid.api.network.LinkStatus;
import org.mixgrid.intent.model.Change;
import org.mixgrid.intent.model.LinkStates;
import org.mixgrid.intent.model.Plant;
import org.mixgrid.intent.model.PlantEdit;
import org.mixgrid.intent.state.View;

/**
 * Takes a link down, or up again. Restoration then sees to the intents. Each gives nothing if there
 * is nothing to do.
 */
public final class LinkSwitch {
  private LinkSwitch() {}

  /** An operator's word stands over the devices'. */
  public static Optional<Change> byOperator(String id, boolean up, View view, Instant now) {
    if (view.topology().findLink(id) < 0) {
      throw new NotFoundException("link", id);
    }
    LinkStates links = view.plant().links();
    if (links.down().get(id) == (up ? null : LinkStatus.Cause.OPERATOR)) {
      return Optional.empty();
    }
    return Optional.of(
        Change.of(
            edit(
                id,
                up ? links.withUp(id, now) : links.withDown(id, LinkStatus.Cause.OPERATOR),
                view)));
  }

  /** Traffic is lost meanwhile, so this does not wait for the store. */
  public static Optional<Change> cut(String id, View view) {
    LinkStates links = view.plant().links();
    return view.topology().findLink(id) < 0 || links.down().containsKey(id)
        ? Optional.empty()
        : Optional.of(Change.forced(edit(id, links.withDown(id, LinkStatus.Cause.LOS), view)));
  }

  /** It counts as up from when its light came back, so that reverting intents wait only once. */
  public static Optional<Change> mended(String id, Instant since, View view) {
    LinkStates links = view.plant().links();
    return links.down().get(id) == LinkStatus.Cause.LOS
        ? Optional.of(Change.forced(edit(id, links.withUp(id, since), view)))
        : Optional.empty();
  }

  private static PlantEdit edit(String id, LinkStates links, View view) {
    Plant before = view.plant();
    boolean wasDown = before.links().down().containsKey(id);
    return new PlantEdit(
        before,
        new Plant(before.topology(), before.catalogue(), links),
        null,
        !links.down().containsKey(id) ? Event.Type.LINK_UP : wasDown ? null : Event.Type.LINK_DOWN,
        id);
  }
}
