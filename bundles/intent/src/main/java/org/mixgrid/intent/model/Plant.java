package org.mixgrid.intent.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Quality;
import org.mixgrid.api.intent.Segment;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.pce.mode.ModeRules;
import org.mixgrid.topology.Topology;

/** The network with its transceivers' modes and the states of its links. */
public record Plant(Topology topology, Catalogue catalogue, LinkStates links) {
  public Plant {
    links = links.within(topology);
    topology = topology.withLinksDown(links.down().keySet());
  }

  /**
   * A lightpath with the lengths and the GSNR that it has here. One whose mode is gone has no GSNR.
   * It gets carriers if it came without.
   */
  public Lightpath measure(Lightpath lightpath, double gbps) {
    return new Lightpath(
        lightpath.segments().stream()
            .map(
                segment ->
                    ModeRules.judge(
                            topology, catalogue, gbps, withLength(segment, segment.quality()))
                        .orElseGet(() -> withLength(segment, null)))
            .toList(),
        !lightpath.carriers().isEmpty()
            ? lightpath.carriers()
            : lightpath.segments().stream()
                .flatMap(segment -> ModeRules.carriers(topology, catalogue, gbps, segment).stream())
                .toList());
  }

  public boolean hasModeOf(Segment segment, double gbps) {
    return ModeRules.judge(topology, catalogue, gbps, segment).isPresent();
  }

  private Segment withLength(Segment segment, @Nullable Quality quality) {
    long length = Arrays.stream(topology.arcs(segment)).mapToLong(topology::length).sum();
    return new Segment(
        segment.nodes(),
        Topology.kmOf(length),
        segment.format(),
        segment.reachKm(),
        segment.links(),
        segment.conversions(),
        quality);
  }
}
