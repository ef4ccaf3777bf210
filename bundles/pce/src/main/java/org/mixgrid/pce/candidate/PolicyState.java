package org.mixgrid.pce.candidate;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.resource.SpectrumMap;
import org.mixgrid.resource.Units;
import org.mixgrid.topology.Topology;

/**
 * What decisions draw on, besides the candidates. For one thread at a time.
 *
 * @param units absent to leave inventories out of account
 */
public record PolicyState(
    SpectrumMap map, @Nullable Units units, RandomGenerator random, Allocators allocators) {
  public PolicyState {
    units = units == null || units.inventory().isUnlimited() ? null : units;
  }

  /** An empty network that has seen no request. */
  public static PolicyState empty(Topology topology, RandomGenerator random) {
    return new PolicyState(
        new SpectrumMap(topology), new Units(topology.inventory()), random, new Allocators());
  }

  public boolean isLimited() {
    return units != null;
  }

  public PolicyState copy() {
    return new PolicyState(map.copy(), units == null ? null : units.copy(), random, allocators);
  }

  public PolicyState withoutInventories() {
    return new PolicyState(map, null, random, allocators);
  }

  /** For a lightpath's backup, which shares no slot with it anyway. */
  public PolicyState withUnitsOf(Lightpath lightpath) {
    if (units == null) {
      return this;
    }
    Units left = units.copy();
    left.take(lightpath);
    return new PolicyState(map, left, random, allocators);
  }
}
