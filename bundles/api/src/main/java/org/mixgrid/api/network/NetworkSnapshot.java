package org.mixgrid.api.network;

import java.util.List;
import java.util.Set;
import org.mixgrid.api.intent.Intent;

/**
 * The network and all that is on it, at one moment.
 *
 * @param unreachable the nodes whose devices have no connection
 * @param intents in order of key
 */
public record NetworkSnapshot(
    Network network,
    Set<String> linksDown,
    Set<String> unreachable,
    List<FreeSlots> freeSlots,
    List<Intent> intents) {
  /** The longest runs of slots that could be given out on a link, leaving one of its nodes. */
  public record FreeSlots(String link, String from, List<SlotRange> runs) {}
}
