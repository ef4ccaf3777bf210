package org.mixgrid.emulator.carrier;

import java.util.LinkedHashMap;
import java.util.Map;
import org.mixgrid.topology.Inventory;
import org.mixgrid.topology.Topology;

/** The most units that have been in use at once, at each node that has an inventory. */
final class Peaks {
  private final Topology topology;
  private final int[] now;
  private int[] most;

  Peaks(Topology topology) {
    this.topology = topology;
    now = new int[topology.nodeCount()];
    most = now.clone();
  }

  void add(int[] units, int change) {
    for (int unit : units) {
      if (unit != Inventory.UNLIMITED) {
        int node = topology.inventory().unit(unit).node();
        now[node] += change;
        most[node] = Math.max(most[node], now[node]);
      }
    }
  }

  void forget() {
    most = now.clone();
  }

  Map<String, Integer> byNode() {
    Map<String, Integer> peaks = new LinkedHashMap<>();
    for (int node = 0; node < most.length; node++) {
      if (topology.node(node).hasInventory()) {
        peaks.put(topology.node(node).id(), most[node]);
      }
    }
    return peaks;
  }
}
