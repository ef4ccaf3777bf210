package org.mixgrid.study.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mixgrid.emulator.carrier.NodeTraffic;
import org.mixgrid.topology.Topology;

/** Ranks nodes from one simulation of the starting network. */
record MeritRules(Topology topology, NodeTraffic traffic, Brief brief) {
  /** The upgrades in order: highest merit first, and ties in the network's order. */
  List<Integer> order(Strategy rule) {
    List<Integer> order = new ArrayList<>();
    while (order.size() < brief.count()) {
      order.add(ranked(rule, brief.choicesAfter(order), order).get(0));
    }
    return order;
  }

  List<Integer> ranked(Strategy rule, List<Integer> nodes, Collection<Integer> upgraded) {
    return nodes.stream()
        .sorted(
            Comparator.<Integer, Boolean>comparing(
                    node -> rule == Strategy.ISLAND && touchesIsland(node, upgraded))
                .thenComparingDouble(node -> merit(rule, node))
                .reversed())
        .toList();
  }

  private double merit(Strategy rule, int node) {
    return switch (rule) {
      case DEGREE -> topology.arcsFrom(node).length;
      case GENERATED -> traffic.generated()[node];
      case VARIATION -> traffic.variation()[node];
      case HIGH_RATE -> traffic.highRate()[node];
      case LOW_RATE -> traffic.lowRate()[node];
      case CARRIED, ISLAND, SEARCH -> traffic.carried()[node];
    };
  }

  boolean touchesIsland(int node, Collection<Integer> upgraded) {
    return IntStream.of(topology.arcsFrom(node))
        .map(topology::head)
        .anyMatch(other -> topology.isFlex(other) || upgraded.contains(other));
  }
}
