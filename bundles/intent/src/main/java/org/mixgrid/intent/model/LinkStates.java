package org.mixgrid.intent.model;

import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.mixgrid.topology.Topology;

/**
 * Which links are down, and since when the repaired ones have been up.
 *
 * @param upSince has no entry for a link that was never down
 */
public record LinkStates(Set<String> down, Map<String, Instant> upSince) {
  public static final LinkStates ALL_UP = new LinkStates(Set.of(), Map.of());

  public LinkStates {
    down = Set.copyOf(down);
    upSince = Map.copyOf(upSince);
  }

  public LinkStates with(String link, boolean up, Instant now) {
    Set<String> newDown = new HashSet<>(down);
    Map<String, Instant> newUpSince = new HashMap<>(upSince);
    if (up) {
      newDown.remove(link);
      newUpSince.put(link, now);
    } else {
      newDown.add(link);
      newUpSince.remove(link);
    }
    return new LinkStates(newDown, newUpSince);
  }

  /** Without the links that a network lacks. */
  public LinkStates within(Topology topology) {
    Map<String, Instant> known = new HashMap<>(upSince);
    known.keySet().removeIf(link -> topology.findLink(link) < 0);
    return new LinkStates(
        down.stream().filter(link -> topology.findLink(link) >= 0).collect(Collectors.toSet()),
        known);
  }
}
