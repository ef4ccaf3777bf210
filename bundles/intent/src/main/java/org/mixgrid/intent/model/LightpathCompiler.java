package org.mixgrid.intent.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.intent.Carrier;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Segment;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.topology.Topology;

/** Turns a lightpath into the media channels of each node on its route. */
final class LightpathCompiler {
  private static final long CHANNEL_MHZ = SlotRange.SLOT_MHZ * SlotRange.SLOTS_PER_CHANNEL;

  private final Topology topology;
  private final String intent;
  private final List<Carrier> carriers;
  private final Map<String, List<MediaChannel>> byNode = new LinkedHashMap<>();

  private LightpathCompiler(Topology topology, String intent, List<Carrier> carriers) {
    this.carriers = carriers;
    this.topology = topology;
    this.intent = intent;
  }

  /** The channels by node, in the order of the route. */
  static Map<String, List<MediaChannel>> compile(
      Topology topology, String intent, Lightpath lightpath) {
    LightpathCompiler compiler = new LightpathCompiler(topology, intent, lightpath.carriers());
    lightpath.segments().forEach(compiler::compile);
    return compiler.byNode;
  }

  private void compile(Segment segment) {
    List<LinkWindow> links = segment.links();
    add(segment.nodes().get(0), links.get(0));
    for (int hop = 1; hop < links.size(); hop++) {
      LinkWindow in = links.get(hop - 1);
      LinkWindow out = links.get(hop);
      if (segment.conversions().contains(out.from())) {
        drop(out.from(), in);
        add(out.from(), out);
      } else {
        SlotRange narrower =
            in.window().slots() < out.window().slots() ? in.window() : out.window();
        connect(out.from(), in.link(), out.link(), narrower);
      }
    }
    drop(segment.nodes().get(links.size()), links.get(links.size() - 1));
  }

  private void add(String node, LinkWindow out) {
    terminate(node, out, (port, window) -> connect(node, port, out.link(), window));
  }

  private void drop(String node, LinkWindow in) {
    terminate(node, in, (port, window) -> connect(node, in.link(), port, window));
  }

  /** Shares a window out among the ports of its carriers. */
  private void terminate(String node, LinkWindow link, BiConsumer<String, SlotRange> connect) {
    List<String> ports = new ArrayList<>(0);
    for (Carrier carrier : carriers) {
      if (carrier.port() != null
          && carrier.node().equals(node)
          && carrier.link().equals(link.link())) {
        ports.add(carrier.port());
      }
    }
    if (ports.isEmpty()) {
      connect.accept(Link.ADD_DROP, link.window());
    }
    for (int index = 0; index < ports.size(); index++) {
      int slots = link.window().slots() / ports.size();
      connect.accept(
          ports.get(index), new SlotRange(link.window().firstSlot() + index * slots, slots));
    }
  }

  private void connect(String node, String in, String out, SlotRange window) {
    boolean flex = topology.isFlex(topology.findNode(node));
    long width = flex ? window.upperMHz() - window.lowerMHz() : CHANNEL_MHZ;
    List<MediaChannel> channels = byNode.computeIfAbsent(node, unused -> new ArrayList<>(2));
    for (long lower = window.lowerMHz(); lower < window.upperMHz(); lower += width) {
      MediaChannel channel = new MediaChannel(in, out, lower, lower + width, intent);
      channels.add(channel);
      if (topology.isBidirectional()) {
        channels.add(channel.mirrored());
      }
    }
  }
}
