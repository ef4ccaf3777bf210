package org.mixgrid.intent.audit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mixgrid.api.device.DeviceStatus;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.device.OperStatus;
import org.mixgrid.api.intent.AuditProblem;
import org.mixgrid.api.intent.AuditProblem.Kind;
import org.mixgrid.api.network.Link;
import org.mixgrid.intent.model.Bands;
import org.mixgrid.intent.model.Deployment;
import org.mixgrid.topology.Topology;

/** Compares each device's channels with those that it should have. */
final class ChannelCheck {
  private final Topology topology;
  private final Map<String, Set<MediaChannel>> needed;
  private final Map<String, Set<MediaChannel>> allowed;
  private final List<AuditProblem> problems = new ArrayList<>();

  ChannelCheck(Topology topology, List<Deployment> needed, List<Deployment> allowed) {
    this.topology = topology;
    this.needed = channelsByNode(needed);
    this.allowed = channelsByNode(allowed);
  }

  List<AuditProblem> of(List<DeviceStatus> devices) {
    for (DeviceStatus device : devices) {
      if (device.error() == null) {
        check(device);
      } else {
        problems.add(
            new AuditProblem(
                Kind.DEVICE_UNREADABLE, device.node().id(), null, null, device.error()));
      }
    }
    return problems;
  }

  private void check(DeviceStatus device) {
    String node = device.node().id();
    Set<MediaChannel> missing = new LinkedHashSet<>(needed.getOrDefault(node, Set.of()));
    for (MediaChannel channel : device.mediaChannels()) {
      if (channel.intent() == null) {
        checkForeign(node, channel);
      } else if (missing.remove(channel)) {
        if (device.operStatus().get(channel) == OperStatus.DOWN) {
          report(Kind.CHANNEL_DOWN, node, channel, "configured, but down: ");
        }
        if (device.offTarget().contains(channel)) {
          report(Kind.WRONG_POWER, node, channel, "not at its power target: ");
        }
      } else if (!allowed.getOrDefault(node, Set.of()).contains(channel)) {
        report(Kind.STRAY_CHANNEL, node, channel, "no intent needs ");
      }
    }
    missing.forEach(channel -> report(Kind.MISSING_CHANNEL, node, channel, "the device lacks "));
  }

  private void report(Kind kind, String node, MediaChannel channel, String what) {
    problems.add(new AuditProblem(kind, node, null, channel.intent(), what + channel));
  }

  private void checkForeign(String node, MediaChannel channel) {
    for (String port : List.of(channel.in(), channel.out())) {
      int number = topology.findLink(port);
      if (number >= 0) {
        Link link = topology.link(number);
        BitSet unreserved = Bands.touchedSlots(channel, link);
        link.reserved().forEach(range -> unreserved.clear(range.firstSlot(), range.end()));
        if (!unreserved.isEmpty()) {
          problems.add(
              new AuditProblem(
                  Kind.FOREIGN_CHANNEL,
                  node,
                  port,
                  null,
                  "not Mixgrid's, and outside the reserved slots: " + channel));
        }
      }
    }
  }

  private static Map<String, Set<MediaChannel>> channelsByNode(List<Deployment> deployments) {
    Map<String, Set<MediaChannel>> byNode = new HashMap<>();
    for (Deployment deployment : deployments) {
      deployment
          .channelsByNode()
          .forEach(
              (node, channels) ->
                  byNode.computeIfAbsent(node, unused -> new LinkedHashSet<>()).addAll(channels));
    }
    return byNode;
  }
}
