package org.mixgrid.intent.model;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.intent.Carrier;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.topology.Topology;

/**
 * One life of a lightpath, with the channels that it was compiled to. Equal only to itself. Its
 * lengths are those of the network that it was made on; a view has today's.
 */
public final class Deployment {
  private final String intent;
  private final Lightpath lightpath;
  private final Map<String, List<MediaChannel>> channelsByNode;

  public Deployment(
      String intent, Lightpath lightpath, Map<String, List<MediaChannel>> channelsByNode) {
    this.intent = intent;
    this.lightpath = lightpath;
    this.channelsByNode = channelsByNode;
  }

  public static Deployment compile(String intent, Lightpath lightpath, Topology topology) {
    return new Deployment(
        intent, lightpath, LightpathCompiler.compile(topology, intent, lightpath));
  }

  public String intent() {
    return intent;
  }

  public Lightpath lightpath() {
    return lightpath;
  }

  /** In the order of the route. */
  public Map<String, List<MediaChannel>> channelsByNode() {
    return channelsByNode;
  }

  public Set<String> nodes() {
    return channelsByNode.keySet();
  }

  public List<MediaChannel> channelsAt(String node) {
    return channelsByNode.getOrDefault(node, List.of());
  }

  /** The carriers that take a transceiver or a port at its two ends. */
  List<Carrier> equippedEnds() {
    if (!isEquipped()) {
      return List.of();
    }
    List<String> route = lightpath.nodes();
    return lightpath.carriers().stream()
        .filter(
            each ->
                each.isEquipped()
                    && (each.node().equals(route.get(0))
                        || each.node().equals(route.get(route.size() - 1))))
        .toList();
  }

  public boolean isEquipped() {
    for (Carrier carrier : lightpath.carriers()) {
      if (carrier.isEquipped()) {
        return true;
      }
    }
    return false;
  }

  public int heldSlots() {
    int sum = 0;
    for (LinkWindow window : lightpath.links()) {
      sum += window.heldSlots();
    }
    return sum;
  }
}
