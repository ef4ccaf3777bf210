package org.mixgrid.intent.device;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mixgrid.api.device.Tuning;
import org.mixgrid.intent.model.Deployment;

/** One intent's deployments at one node, whose devices get them as one change each. */
record Stop(Site site, List<Deployment> deployments) {
  private record Key(String intent, String node) {}

  /** In the order of the routes. */
  static List<Stop> of(List<Deployment> deployments, DeviceFleet fleet) {
    if (deployments.size() == 1) {
      List<Stop> stops = new ArrayList<>();
      for (String node : deployments.get(0).nodes()) {
        stops.add(new Stop(fleet.site(node), deployments));
      }
      return stops;
    }
    Map<Key, Stop> stops = new LinkedHashMap<>();
    for (Deployment deployment : deployments) {
      for (String node : deployment.nodes()) {
        stops
            .computeIfAbsent(
                new Key(deployment.intent(), node),
                unused -> new Stop(fleet.site(node), new ArrayList<>(2)))
            .deployments
            .add(deployment);
      }
    }
    return List.copyOf(stops.values());
  }

  /** What a step is to do with the transceivers that a stop has on one device. */
  record Lasers(Stop stop, TerminalAgent agent, Map<String, Tuning> tunings) {}

  static List<Lasers> lasersOf(List<Stop> stops) {
    List<Lasers> all = new ArrayList<>(0);
    for (Stop stop : stops) {
      for (TerminalAgent agent : stop.site.terminals()) {
        Map<String, Tuning> tunings =
            agent.tunings(
                stop.deployments.stream()
                    .flatMap(each -> each.lightpath().carriers().stream())
                    .toList());
        if (!tunings.isEmpty()) {
          all.add(new Lasers(stop, agent, tunings));
        }
      }
    }
    return all;
  }
}
