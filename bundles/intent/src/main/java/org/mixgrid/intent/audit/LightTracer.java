package org.mixgrid.intent.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.topology.Topology;

/**
 * Follows an intent's light through the channels that the devices report. It does not use the
 * compiler, so it also catches a compiler that is wrong.
 */
final class LightTracer {
  private final Topology topology;
  private final Map<String, List<MediaChannel>> channelsByNode;

  /** With one intent's channels. */
  LightTracer(Topology topology, Map<String, List<MediaChannel>> channelsByNode) {
    this.topology = topology;
    this.channelsByNode = channelsByNode;
  }

  /** Where the light of a lightpath is lost, in either of its directions; null if nowhere. */
  @Nullable String findBreak(Lightpath lightpath) {
    List<String> nodes = new ArrayList<>(lightpath.nodes());
    List<LinkWindow> links = new ArrayList<>(lightpath.links());
    String found = follow(nodes, links);
    if (found != null || !topology.isBidirectional()) {
      return found;
    }
    Collections.reverse(nodes);
    Collections.reverse(links);
    return follow(nodes, links);
  }

  private @Nullable String follow(List<String> nodes, List<LinkWindow> links) {
    // The signal fills the narrowest window of its transparent stretch, and must pass every node.
    for (int start = 0, end; start < links.size(); start = end) {
      SlotRange signal = links.get(start).window();
      for (end = start + 1;
          end < links.size()
              && passes(nodes.get(end), links.get(end - 1).link(), links.get(end).link(), signal);
          end++) {
        SlotRange window = links.get(end).window();
        signal = window.slots() < signal.slots() ? window : signal;
      }
      for (int at = start; at <= end; at++) {
        String in = at == start ? Link.ADD_DROP : links.get(at - 1).link();
        String out = at == end ? Link.ADD_DROP : links.get(at).link();
        if (!covers(nodes.get(at), in, out, signal)) {
          return "light from \"%s\" does not pass node \"%s\" from %s to %s"
              .formatted(nodes.get(0), nodes.get(at), in, out);
        }
      }
    }
    return null;
  }

  /** An intent that is being moved has channels at other frequencies too. */
  private boolean passes(String node, String in, String out, SlotRange signal) {
    return channels(node, in, out)
        .anyMatch(
            channel ->
                channel.lowerMHz() < signal.upperMHz() && signal.lowerMHz() < channel.upperMHz());
  }

  private boolean covers(String node, String in, String out, SlotRange signal) {
    long reached = signal.lowerMHz();
    for (MediaChannel channel :
        channels(node, in, out).sorted(Comparator.comparingLong(MediaChannel::lowerMHz)).toList()) {
      if (channel.lowerMHz() <= reached) {
        reached = Math.max(reached, channel.upperMHz());
      }
    }
    return reached >= signal.upperMHz();
  }

  private Stream<MediaChannel> channels(String node, String in, String out) {
    return channelsByNode.getOrDefault(node, List.of()).stream()
        .filter(channel -> matches(node, channel.in(), in) && matches(node, channel.out(), out));
  }

  /** {@code add-drop} stands for all of a node's add/drop ports. */
  private boolean matches(String node, String port, String wanted) {
    return port.equals(wanted)
        || (wanted.equals(Link.ADD_DROP)
            && Stream.ofNullable(topology.node(topology.findNode(node)).addDropPorts())
                .flatMap(List::stream)
                .anyMatch(each -> each.id().equals(port)));
  }
}
