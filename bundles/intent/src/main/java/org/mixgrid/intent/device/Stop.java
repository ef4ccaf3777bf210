package org.mixgrid.intent.device;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mixgrid.intent.model.Deployment;

/** One intent's deployments at one device, which gets them as one change. */
record Stop(DeviceAgent agent, List<Deployment> deployments) {
  private record Key(String intent, String node) {}

  /** In the order of the routes. */
  static List<Stop> of(List<Deployment> deployments, DeviceFleet fleet) {
    if (deployments.size() == 1) {
      List<Stop> stops = new ArrayList<>();
      for (String node : deployments.get(0).nodes()) {
        stops.add(new Stop(fleet.agent(node), deployments));
      }
      return stops;
    }
    Map<Key, Stop> stops = new LinkedHashMap<>();
    for (Deployment deployment : deployments) {
      for (String node : deployment.nodes()) {
        stops
            .computeIfAbsent(
                new Key(deployment.intent(), node),
                unused -> new Stop(fleet.agent(node), new ArrayList<>(2)))
            .deployments
            .add(deployment);
      }
    }
    return List.copyOf(stops.values());
  }
}
