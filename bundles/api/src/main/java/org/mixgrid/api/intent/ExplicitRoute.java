package org.mixgrid.api.intent;

import java.util.List;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.network.LinkWindow;

/**
 * The way that a request prescribes for a lightpath. Its modes and regenerators follow from the
 * model.
 *
 * @param links their ids, from the source on
 * @param firstSlots one for each segment; none to leave them to the policy
 */
public record ExplicitRoute(List<String> links, List<Integer> firstSlots) {
  public ExplicitRoute {
    links = List.copyOf(links);
    firstSlots = List.copyOf(firstSlots);
    if (links.isEmpty()) {
      throw new InvalidInputException("links cannot be empty");
    }
    if (firstSlots.stream().anyMatch(slot -> slot < 0)) {
      throw new InvalidInputException("firstSlots cannot be negative");
    }
  }

  /** The links and slots of a lightpath. */
  public static ExplicitRoute of(Lightpath lightpath) {
    return new ExplicitRoute(
        lightpath.links().stream().map(LinkWindow::link).toList(),
        lightpath.segments().stream().map(Segment::firstSlot).toList());
  }
}
