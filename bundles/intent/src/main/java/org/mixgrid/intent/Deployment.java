package org.mixgrid.intent;

import java.util.List;
import java.util.Map;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.network.LinkWindow;

/**
 * A lightpath that holds slots, with the channels that it was compiled to. Equal only to itself.
 */
final class Deployment {
  enum Phase {
    CONFIGURING,
    LIVE,
    RETIRING,
    /** No intent wants it, but a device has not confirmed that its channels are gone. */
    LINGERING
  }

  final String intent;
  final Map<String, List<MediaChannel>> channelsByNode;

  // Both change under the ledger's lock. Only the lengths in a lightpath ever change.
  volatile Lightpath lightpath;
  volatile Phase phase = Phase.CONFIGURING;

  Deployment(String intent, Lightpath lightpath, Map<String, List<MediaChannel>> channelsByNode) {
    this.intent = intent;
    this.lightpath = lightpath;
    this.channelsByNode = channelsByNode;
  }

  List<MediaChannel> channelsAt(String node) {
    return channelsByNode.getOrDefault(node, List.of());
  }

  int heldSlots() {
    int sum = 0;
    for (LinkWindow window : lightpath.links()) {
      sum += window.heldSlots();
    }
    return sum;
  }
}
