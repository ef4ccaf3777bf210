package org.mixgrid.intent.model;

import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Segment;
import org.mixgrid.topology.Topology;

/** The network with the states of its links. */
public record Plant(Topology topology, LinkStates links) {
  public Plant {
    links = links.within(topology);
    topology = topology.withLinksDown(links.down());
  }

  /** A lightpath with the lengths that its links have here. */
  public Lightpath measure(Lightpath lightpath) {
    return new Lightpath(lightpath.segments().stream().map(this::measure).toList());
  }

  private Segment measure(Segment segment) {
    long length =
        segment.links().stream()
            .mapToLong(window -> topology.length(topology.arc(window.link(), window.from())))
            .sum();
    return new Segment(
        segment.nodes(),
        Topology.kmOf(length),
        segment.format(),
        segment.reachKm(),
        segment.links(),
        segment.conversions());
  }
}
