package org.mixgrid.resource;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Carrier;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.topology.Inventory;
import org.mixgrid.topology.Topology;

/** The resources as they would be after some lightpaths have gone and others have come. */
public final class Trial {
  private final Topology topology;
  private final SpectrumMap map;
  private final Units units;
  private final Withholding withholding;
  private final Pool pool;

  Trial(Topology topology, SpectrumMap map, Units units, Withholding withholding, Pool pool) {
    this.units = units.copy();
    this.pool = pool;
    this.topology = topology;
    this.map = map.copy();
    this.withholding = withholding;
  }

  public SpectrumMap map() {
    return map;
  }

  public Units units() {
    return units;
  }

  /**
   * Frees what a lightpath holds, for anyone; but not the units at its two ends, to which clients
   * are cabled.
   */
  public void vacate(Lightpath lightpath, boolean slotsToo) {
    if (slotsToo) {
      free(lightpath, null);
    }
    List<String> nodes = lightpath.nodes();
    for (Carrier carrier : lightpath.carriers()) {
      int unit = units.inventory().find(carrier);
      if (nodes.subList(1, nodes.size() - 1).contains(carrier.node())
          && pool.isClaimedOnlyBy(null, unit)) {
        units.setTaken(unit, false);
      }
    }
  }

  /**
   * The units, with some of an intent's own free and first in line.
   *
   * @param retiring of lightpaths that it is about to release
   * @param kept that it has claimed; one that is still held is not lent
   */
  public Units lending(String intent, List<Carrier> retiring, List<Carrier> kept) {
    Units lent = units.copy();
    Inventory inventory = units.inventory();
    IntStream.concat(
            retiring.stream().mapToInt(inventory::find),
            kept.stream().mapToInt(inventory::find).filter(unit -> pool.holder(unit).isEmpty()))
        .filter(unit -> unit >= 0 && pool.isClaimedOnlyBy(intent, unit))
        .forEach(lent::prefer);
    return lent;
  }

  /**
   * Another copy, in which an intent has the use of the slots of a lightpath that it holds or has
   * claimed.
   */
  public Trial lending(Lightpath lightpath, String intent) {
    Trial copy = new Trial(topology, map, units, withholding, pool);
    copy.free(lightpath, intent);
    return copy;
  }

  public void take(Lightpath lightpath) {
    units.take(lightpath);
    for (LinkWindow window : lightpath.links()) {
      map.take(topology.spectrumOf(window), window.window().firstSlot(), window.heldSlots());
    }
  }

  /** Whether its slots are. */
  public boolean isFree(Lightpath lightpath) {
    return lightpath.links().stream()
        .allMatch(
            window ->
                map.isFree(
                    topology.spectrumOf(window), window.window().firstSlot(), window.heldSlots()));
  }

  private void free(Lightpath lightpath, @Nullable String intent) {
    for (LinkWindow window : lightpath.links()) {
      int spectrum = topology.spectrumOf(window);
      BitSet kept = withholding.keptFrom(intent, spectrum);
      for (int slot = window.held().firstSlot(); slot < window.held().end(); slot++) {
        map.setFree(spectrum, slot, !kept.get(slot));
      }
    }
  }
}
