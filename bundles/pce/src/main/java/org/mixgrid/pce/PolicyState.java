package org.mixgrid.pce;

import java.util.random.RandomGenerator;
import org.mixgrid.resource.SpectrumMap;
import org.mixgrid.topology.Topology;

/** What decisions draw on, besides the candidates. For one thread at a time. */
public record PolicyState(SpectrumMap map, RandomGenerator random, Watchlist watchlist) {
  /** An empty network that has seen no request. */
  public static PolicyState empty(Topology topology, RandomGenerator random) {
    return new PolicyState(new SpectrumMap(topology), random, new Watchlist(topology));
  }
}
