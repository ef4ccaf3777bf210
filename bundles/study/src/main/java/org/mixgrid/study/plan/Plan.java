package org.mixgrid.study.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.traffic.TrafficResult;
import org.mixgrid.topology.Connectivity;

/**
 * One strategy's upgrades, in order.
 *
 * @param erlangsAtOnePercent what the end state carries at a BBR of 1%; absent if no load gives
 *     that
 */
public record Plan(Strategy strategy, List<Step> steps, @Nullable Double erlangsAtOnePercent) {
  /** A network, and how it fares. */
  public record State(Network network, TrafficResult result) {
    public List<List<String>> flexIslands() {
      return Connectivity.flexIslands(network);
    }
  }

  /** One node made flex. */
  public record Step(Node node, State after) {}

  public State end() {
    return steps.get(steps.size() - 1).after;
  }
}
