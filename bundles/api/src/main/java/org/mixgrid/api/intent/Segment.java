package org.mixgrid.api.intent;

import java.util.List;
import org.mixgrid.api.network.LinkWindow;

/**
 * A stretch of a lightpath that needs no regenerator: one mode and one first slot.
 *
 * @param conversions the nodes that turn a superchannel into 50 GHz carriers, or back
 */
public record Segment(
    List<String> nodes,
    double km,
    String format,
    double reachKm,
    List<LinkWindow> links,
    List<String> conversions) {
  public Segment {
    nodes = List.copyOf(nodes);
    links = List.copyOf(links);
    conversions = List.copyOf(conversions);
    if (links.isEmpty() || nodes.size() != links.size() + 1) {
      throw new IllegalArgumentException("a segment has links, and one node more than links");
    }
  }

  public int firstSlot() {
    return links.get(0).window().firstSlot();
  }

  public boolean withinReach() {
    return km <= reachKm;
  }
}
