package org.mixgrid.resource;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Carrier;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.network.CarrierMode;
import org.mixgrid.topology.Inventory;
import org.mixgrid.topology.Topology;

/**
 * Which units of an inventory are free, as a {@link SpectrumMap} is for slots. For one thread at a
 * time.
 */
public final class Units {
  /** What a search returns when it finds nothing. */
  public static final int NONE = -2;

  private final Inventory inventory;
  private final BitSet taken;
  private final BitSet preferred = new BitSet(0);

  /** All free. */
  public Units(Inventory inventory) {
    this(inventory, new BitSet(0));
  }

  private Units(Inventory inventory, BitSet taken) {
    this.inventory = inventory;
    this.taken = taken;
  }

  public Units copy() {
    Units copy = new Units(inventory, (BitSet) taken.clone());
    copy.preferred.or(preferred);
    return copy;
  }

  public Inventory inventory() {
    return inventory;
  }

  /**
   * The free unit that a carrier would get, {@link Inventory#UNLIMITED} or {@link #NONE}. With no
   * centre, any will do.
   */
  public int find(int node, @Nullable CarrierMode mode, @Nullable Long centreMHz) {
    int first = inventory.first(node, mode);
    if (first == Inventory.UNLIMITED) {
      return first;
    }
    int end = inventory.end(node, mode);
    for (int unit = preferred.nextSetBit(first);
        unit >= 0 && unit < end;
        unit = preferred.nextSetBit(unit + 1)) {
      if (!taken.get(unit) && suits(unit, mode, centreMHz)) {
        return unit;
      }
    }
    for (int unit = taken.nextClearBit(first); unit < end; unit = taken.nextClearBit(unit + 1)) {
      if (suits(unit, mode, centreMHz)) {
        return unit;
      }
    }
    return NONE;
  }

  private boolean suits(int number, @Nullable CarrierMode mode, @Nullable Long centreMHz) {
    Inventory.Unit unit = inventory.unit(number);
    return unit.serves(mode) && (centreMHz == null || unit.tunesTo(centreMHz));
  }

  /** {@link Inventory#UNLIMITED} changes nothing. */
  public void setTaken(int unit, boolean isTaken) {
    if (unit >= 0) {
      taken.set(unit, isTaken);
    }
  }

  public void take(Lightpath lightpath) {
    lightpath.carriers().forEach(carrier -> setTaken(inventory.find(carrier), true));
  }

  public boolean isFree(Carrier carrier) {
    int unit = inventory.find(carrier);
    return unit >= 0 && !taken.get(unit);
  }

  /** Frees a unit, and gives it out before all others. */
  void prefer(int unit) {
    taken.clear(unit);
    preferred.set(unit);
  }

  /**
   * A lightpath on the same slots with units that are free, which stay free. Empty if there are too
   * few.
   */
  public Optional<Lightpath> equip(Lightpath lightpath, Topology topology) {
    Units left = copy();
    List<Carrier> carriers = new ArrayList<>();
    for (Carrier carrier : lightpath.carriers()) {
      int unit = left.find(topology.findNode(carrier.node()), carrier.mode(), carrier.centreMHz());
      if (unit == NONE) {
        return Optional.empty();
      }
      left.setTaken(unit, true);
      carriers.add(inventory.equip(carrier, unit));
    }
    return Optional.of(new Lightpath(lightpath.segments(), carriers));
  }
}
