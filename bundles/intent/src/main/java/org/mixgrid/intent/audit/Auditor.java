package org.mixgrid.intent.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mixgrid.api.device.DeviceStatus;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.intent.AuditProblem;
import org.mixgrid.api.intent.AuditService;
import org.mixgrid.intent.device.DeviceReader;
import org.mixgrid.intent.model.Deployment;
import org.mixgrid.intent.state.Phase;
import org.mixgrid.intent.state.StateReader;
import org.mixgrid.intent.state.View;
import org.mixgrid.topology.Topology;

/** Compares the intents with the held spectrum and with what the devices report. */
public final class Auditor implements AuditService {
  private record Sight(Topology topology, Map<Deployment, Phase> deployments) {
    Sight(View view) {
      this(view.topology(), view.deployments());
    }
  }

  private final StateReader state;
  private final DeviceReader devices;

  public Auditor(StateReader state, DeviceReader devices) {
    this.state = state;
    this.devices = devices;
  }

  /**
   * Changes go on meanwhile. So only what was live from before the devices were read until after
   * must be on them, and whatever was wanted at any time in between may be.
   */
  @Override
  public List<AuditProblem> audit() {
    List<Sight> sights = new ArrayList<>();
    List<DeviceStatus> read = new ArrayList<>();
    List<Deployment> allowed =
        state.watch(
            () -> {
              sights.add(state.read(Sight::new));
              read.addAll(devices.readAll());
              sights.add(state.read(Sight::new));
            });
    Sight last = sights.get(1);
    List<Deployment> live = new ArrayList<>();
    sights
        .get(0)
        .deployments
        .forEach(
            (deployment, phase) -> {
              if (phase == Phase.LIVE && last.deployments.get(deployment) == Phase.LIVE) {
                live.add(deployment);
              } else if (phase != Phase.LINGERING
                  && (phase != Phase.CLAIMED
                      || last.deployments.get(deployment) != Phase.CLAIMED)) {
                allowed.add(deployment);
              }
            });
    List<AuditProblem> problems = new ArrayList<>(state.read(SpectrumCheck::of));
    problems.addAll(new ChannelCheck(last.topology, live, allowed).of(read));
    problems.addAll(new TransceiverCheck(live, allowed).of(read));
    problems.addAll(brokenLightpaths(last.topology, read, live));
    return problems;
  }

  @Override
  public List<AuditProblem> warnings() {
    return state.read(MarginCheck::of);
  }

  private static List<AuditProblem> brokenLightpaths(
      Topology topology, List<DeviceStatus> devices, List<Deployment> live) {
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
    List<AuditProblem> problems = new ArrayList<>();
    for (Deployment deployment : live) {
      if (Collections.disjoint(unreadable, deployment.nodes())) {
        String found =
            new LightTracer(topology, byIntent.getOrDefault(deployment.intent(), Map.of()))
                .findBreak(deployment.lightpath());
        if (found != null) {
          problems.add(
              new AuditProblem(
                  AuditProblem.Kind.BROKEN_LIGHTPATH, null, null, deployment.intent(), found));
        }
      }
    }
    return problems;
  }
}
