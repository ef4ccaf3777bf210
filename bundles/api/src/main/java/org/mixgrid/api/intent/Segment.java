package org.mixgrid.api.intent;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.LinkWindow;

/**
 * A stretch of a lightpath that needs no regenerator: one mode and one first slot.
 *
 * @param conversions the nodes that turn a superchannel into 50 GHz carriers, or back
 * @param quality if its mode is judged by GSNR
 */
public record Segment(
    List<String> nodes,
    double km,
    String format,
    double reachKm,
    List<LinkWindow> links,
    List<String> conversions,
    @Nullable Quality quality) {
  public Segment {
    nodes = List.copyOf(nodes);
    links = List.copyOf(links);
    conversions = List.copyOf(conversions);
    if (links.isEmpty() || nodes.size() != links.size() + 1) {
      throw new IllegalArgumentException("a segment has links, and one node more than links");
    }
  }

  public Segment(
      List<String> nodes,
      double km,
      String format,
      double reachKm,
      List<LinkWindow> links,
      List<String> conversions) {
    this(nodes, km, format, reachKm, links, conversions, null);
  }

  public int firstSlot() {
    return links.get(0).window().firstSlot();
  }

  public boolean withinReach() {
    return km <= reachKm && (quality == null || quality.marginDb() >= 0);
  }
}
