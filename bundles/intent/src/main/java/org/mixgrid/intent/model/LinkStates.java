package org.mixgrid.intent.model;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.mixgrid.api.network.LinkStatus;
import org.mixgrid.topology.Topology;

/**
 * Which links are down and why, and since when the repaired ones have been up.
 *
 * @param upSince has no entry for a link that was never down
 */
public record LinkStates(Map<String, LinkStatus.Cause> down, Map<String, Instant> upSince) {
  public static final LinkStates ALL_UP = new LinkStates(Map.of(), Map.of());

  public LinkStates {
    down = Map.copyOf(down);
    upSince = Map.copyOf(upSince);
  }

  public LinkStates withDown(String link, LinkStatus.Cause cause) {
    Map<String, LinkStatus.Cause> newDown = new HashMap<>(down);
    Map<String, Instant> newUpSince = new HashMap<>(upSince);
    newDown.put(link, cause);
    newUpSince.remove(link);
    return new LinkStates(newDown, newUpSince);
  }

  public LinkStates withUp(String link, Instant since) {
    Map<String, LinkStatus.Cause> newDown = new HashMap<>(down);
    Map<String, Instant> newUpSince = new HashMap<>(upSince);
    newDown.remove(link);
    newUpSince.put(link, since);
    return new LinkStates(newDown, newUpSince);
  }

  /** Without the links that a network lacks. */
  public LinkStates within(Topology topology) {
    Map<String, LinkStatus.Cause> knownDown = new HashMap<>(down);
    Map<String, Instant> knownUp = new HashMap<>(upSince);
    knownDown.keySet().removeIf(link -> topology.findLink(link) < 0);
    knownUp.keySet().removeIf(link -> topology.findLink(link) < 0);
    return new LinkStates(knownDown, knownUp);
  }
}
