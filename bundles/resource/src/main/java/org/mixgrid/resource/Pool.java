package org.mixgrid.resource;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Carrier;
import org.mixgrid.api.network.Transceiver;
import org.mixgrid.api.network.TransceiverStatus;
import org.mixgrid.topology.Inventory;

/**
 * Who holds and who has claimed each unit of an inventory. A unit that is claimed is free for its
 * claimant alone.
 */
final class Pool {
  final Units units;
  private final Inventory inventory;
  private final Map<Integer, TransceiverUse> holders = new HashMap<>();
  private final Map<Integer, List<String>> claims = new HashMap<>();

  private record TransceiverUse(String intent, long centreMHz) {}

  Pool(Inventory inventory) {
    this.inventory = inventory;
    units = new Units(inventory);
  }

  /** The first of the carriers whose unit an intent cannot have now. */
  @Nullable Carrier firstTaken(String intent, List<Carrier> carriers) {
    for (Carrier carrier : carriers) {
      int unit = inventory.find(carrier);
      if (carrier.isEquipped()
          && (unit < 0 || holders.containsKey(unit) || !isClaimedOnlyBy(intent, unit))) {
        return carrier;
      }
    }
    return null;
  }

  /** With no intent, whether nobody has claimed it. */
  boolean isClaimedOnlyBy(@Nullable String intent, int unit) {
    return claims.getOrDefault(unit, List.of()).stream()
        .allMatch(claimant -> claimant.equals(intent));
  }

  void hold(String intent, List<Carrier> carriers) {
    update(
        carriers,
        (unit, carrier) -> holders.put(unit, new TransceiverUse(intent, carrier.centreMHz())));
  }

  void release(List<Carrier> carriers) {
    update(carriers, (unit, carrier) -> holders.remove(unit));
  }

  void claim(String intent, List<Carrier> carriers) {
    update(
        carriers,
        (unit, carrier) -> claims.computeIfAbsent(unit, unused -> new ArrayList<>()).add(intent));
  }

  void unclaim(String intent, List<Carrier> carriers) {
    update(
        carriers,
        (unit, carrier) ->
            claims.computeIfPresent(
                unit, (key, list) -> list.remove(intent) && list.isEmpty() ? null : list));
  }

  private void update(List<Carrier> carriers, BiConsumer<Integer, Carrier> change) {
    for (Carrier carrier : carriers) {
      int unit = inventory.find(carrier);
      if (unit >= 0) {
        change.accept(unit, carrier);
        units.setTaken(unit, holders.containsKey(unit) || claims.containsKey(unit));
      }
    }
  }

  Optional<String> holder(int unit) {
    return Optional.ofNullable(holders.get(unit)).map(TransceiverUse::intent);
  }

  TransceiverStatus status(String node, Transceiver transceiver) {
    int unit = inventory.find(new Carrier(node, "", 0, null, transceiver.id(), transceiver.port()));
    TransceiverUse use = holders.get(unit);
    return use != null
        ? new TransceiverStatus(node, transceiver, use.intent, use.centreMHz)
        : new TransceiverStatus(
            node,
            transceiver,
            claims.getOrDefault(unit, List.of()).stream().findFirst().orElse(null),
            null);
  }
}
