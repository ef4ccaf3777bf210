package org.mixgrid.intent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.mixgrid.api.device.DeviceStatus;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.intent.AuditProblem;
import org.mixgrid.api.intent.AuditProblem.Kind;
import org.mixgrid.api.intent.AuditService;
import org.mixgrid.api.network.Holding;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.topology.Topology;

/** Compares the intents with the held spectrum and with what the devices report. */
final class Auditor implements AuditService {
  private final Ledger ledger;
  private final DeviceFleet fleet;

  Auditor(Ledger ledger, DeviceFleet fleet) {
    this.ledger = ledger;
    this.fleet = fleet;
  }

  @Override
  public List<AuditProblem> audit() {
    List<AuditProblem> problems = new ArrayList<>();
    List<Deployment> live = new ArrayList<>();
    List<Deployment> changing = new ArrayList<>();
    List<CompletableFuture<DeviceStatus>> reads;
    Topology topology;
    // Devices work in order, so reads that start under the lock see exactly this state.
    synchronized (ledger) {
      topology = ledger.topology;
      for (Deployment deployment : ledger.deployments) {
        if (deployment.phase != Deployment.Phase.LINGERING) {
          (deployment.phase == Deployment.Phase.LIVE ? live : changing).add(deployment);
        }
      }
      checkSpectrum(problems);
      reads =
          topology.network().nodes().stream()
              .map(node -> DeviceManager.status(fleet.agent(node.id())))
              .toList();
    }
    List<DeviceStatus> devices = reads.stream().map(CompletableFuture::join).toList();
    checkChannels(topology, devices, channelsByNode(live), channelsByNode(changing), problems);
    checkLight(topology, devices, live, problems);
    return problems;
  }

  private void checkSpectrum(List<AuditProblem> problems) {
    Map<String, Set<Holding>> needed = new HashMap<>();
    for (Deployment deployment : ledger.deployments) {
      for (LinkWindow window : deployment.lightpath.links()) {
        needed
            .computeIfAbsent(window.link(), unused -> new HashSet<>())
            .add(new Holding(deployment.intent, window));
      }
    }

    for (int link = 0; link < ledger.topology.linkCount(); link++) {
      String id = ledger.topology.link(link).id();
      Set<Holding> holdings = needed.getOrDefault(id, Set.of());
      int neededSlots = holdings.stream().mapToInt(holding -> holding.window().heldSlots()).sum();
      int heldSlots =
          Arrays.stream(ledger.topology.spectraOfLink(link)).map(ledger.resources::heldSlots).sum();
      if (heldSlots != neededSlots
          || !holdings.equals(new HashSet<>(ledger.resources.holdings(link)))) {
        problems.add(
            new AuditProblem(
                Kind.SPECTRUM_MISMATCH,
                null,
                id,
                null,
                "the %s held slots are not the %s that the intents need"
                    .formatted(heldSlots, neededSlots)));
      }
    }
  }

  private static Map<String, Set<MediaChannel>> channelsByNode(List<Deployment> deployments) {
    Map<String, Set<MediaChannel>> byNode = new HashMap<>();
    for (Deployment deployment : deployments) {
      deployment.channelsByNode.forEach(
          (node, channels) ->
              byNode.computeIfAbsent(node, unused -> new LinkedHashSet<>()).addAll(channels));
    }
    return byNode;
  }

  private static void checkChannels(
      Topology topology,
      List<DeviceStatus> devices,
      Map<String, Set<MediaChannel>> needed,
      Map<String, Set<MediaChannel>> changing,
      List<AuditProblem> problems) {
    for (DeviceStatus device : devices) {
      String node = device.node().id();
      if (device.error() != null) {
        problems.add(new AuditProblem(Kind.DEVICE_UNREADABLE, node, null, null, device.error()));
        continue;
      }
      Set<MediaChannel> missing = new LinkedHashSet<>(needed.getOrDefault(node, Set.of()));
      for (MediaChannel channel : device.mediaChannels()) {
        if (channel.intent() == null) {
          checkForeign(topology, node, channel, problems);
        } else if (!missing.remove(channel)
            && !changing.getOrDefault(node, Set.of()).contains(channel)) {
          problems.add(
              new AuditProblem(
                  Kind.STRAY_CHANNEL, node, null, channel.intent(), "no intent needs " + channel));
        }
      }
      missing.forEach(
          channel ->
              problems.add(
                  new AuditProblem(
                      Kind.MISSING_CHANNEL,
                      node,
                      null,
                      channel.intent(),
                      "the device lacks " + channel)));
    }
  }

  private static void checkForeign(
      Topology topology, String node, MediaChannel channel, List<AuditProblem> problems) {
    for (String port : List.of(channel.in(), channel.out())) {
      int number = topology.findLink(port);
      if (number >= 0) {
        Link link = topology.link(number);
        BitSet unreserved = touchedSlots(channel, link);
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

  /** The slots of a link's band that a channel touches. */
  static BitSet touchedSlots(MediaChannel channel, Link link) {
    long first =
        Math.max(0, Math.floorDiv(channel.lowerMHz() - SlotRange.ORIGIN_MHZ, SlotRange.SLOT_MHZ));
    long end =
        Math.min(
            link.slots(),
            -Math.floorDiv(SlotRange.ORIGIN_MHZ - channel.upperMHz(), SlotRange.SLOT_MHZ));
    BitSet slots = new BitSet();
    if (first < end) {
      slots.set((int) first, (int) end);
    }
    return slots;
  }

  private static void checkLight(
      Topology topology,
      List<DeviceStatus> devices,
      List<Deployment> live,
      List<AuditProblem> problems) {
    Set<String> unreadable = new HashSet<>();
    Map<String, Map<String, List<MediaChannel>>> byIntent = new HashMap<>();
    for (DeviceStatus device : devices) {
      if (device.error() != null) {
        unreadable.add(device.node().id());
      }
      for (MediaChannel channel : device.mediaChannels()) {
        if (channel.intent() != null) {
          byIntent
              .computeIfAbsent(channel.intent(), unused -> new HashMap<>())
              .computeIfAbsent(device.node().id(), unused -> new ArrayList<>())
              .add(channel);
        }
      }
    }
    for (Deployment deployment : live) {
      if (Collections.disjoint(unreadable, deployment.channelsByNode.keySet())) {
        String found =
            new LightTracer(topology, byIntent.getOrDefault(deployment.intent, Map.of()))
                .findBreak(deployment.lightpath);
        if (found != null) {
          problems.add(
              new AuditProblem(Kind.BROKEN_LIGHTPATH, null, null, deployment.intent, found));
        }
      }
    }
  }
}
