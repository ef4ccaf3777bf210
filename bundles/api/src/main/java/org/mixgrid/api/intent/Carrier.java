package org.mixgrid.api.intent;

import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.CarrierMode;

/**
 * One end of one carrier of a lightpath.
 *
 * @param link by which it leaves or reaches the node
 * @param mode absent if the laser is not the network's own
 * @param transceiver absent if the node's are unlimited
 * @param port absent if the node's are unlimited
 */
public record Carrier(
    String node,
    String link,
    long centreMHz,
    @Nullable CarrierMode mode,
    @Nullable String transceiver,
    @Nullable String port) {
  /** Whether it takes something from its node's inventory. */
  public boolean isEquipped() {
    return transceiver != null || port != null;
  }

  public Carrier with(@Nullable String newTransceiver, @Nullable String newPort) {
    return new Carrier(node, link, centreMHz, mode, newTransceiver, newPort);
  }
}
