package org.mixgrid.resource;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Holding;
import org.mixgrid.api.network.SlotRange;

/**
 * The slots that are kept from being given out although nobody may hold them: those of channels
 * that are not Mixgrid's, and those that an intent has claimed. It keeps them off the map whenever
 * they are not held.
 */
final class Withholding {
  private final SpectrumMap map;

  // By spectrum. Nearly all have no entry.
  private final Map<Integer, BitSet> foreign = new HashMap<>();
  private final Map<Integer, List<Holding>> claims = new HashMap<>();
  private final Map<Integer, BitSet> offTheMap = new HashMap<>();

  Withholding(SpectrumMap map) {
    this.map = map;
  }

  void setForeign(int spectrum, BitSet slots) {
    foreign.compute(spectrum, (key, old) -> slots.isEmpty() ? null : slots);
    update(spectrum);
  }

  void claim(int spectrum, Holding claim) {
    claims.computeIfAbsent(spectrum, unused -> new ArrayList<>()).add(claim);
    update(spectrum);
  }

  void unclaim(int spectrum, Holding claim) {
    claims.computeIfPresent(
        spectrum, (key, list) -> list.remove(claim) && list.isEmpty() ? null : list);
    update(spectrum);
  }

  List<Holding> claims(int spectrum) {
    return claims.getOrDefault(spectrum, List.of());
  }

  /** The slots that an intent cannot have even if nobody holds them; with none, that nobody can. */
  BitSet keptFrom(@Nullable String intent, int spectrum) {
    BitSet kept = new BitSet();
    kept.or(foreign.getOrDefault(spectrum, kept));
    for (Holding claim : claims(spectrum)) {
      if (!claim.intent().equals(intent)) {
        kept.set(claim.window().held().firstSlot(), claim.window().held().end());
      }
    }
    return kept;
  }

  /** Whether each of the slots is free, or would be without the intent's own claims. */
  boolean isFreeFor(String intent, int spectrum, SlotRange slots) {
    BitSet off = offTheMap.get(spectrum);
    if (off == null) {
      return false;
    }
    BitSet kept = keptFrom(intent, spectrum);
    return IntStream.range(slots.firstSlot(), slots.end())
        .allMatch(slot -> map.isFree(spectrum, slot) || (off.get(slot) && !kept.get(slot)));
  }

  int slotsOffTheMap(int spectrum) {
    return offTheMap.getOrDefault(spectrum, new BitSet()).cardinality();
  }

  void noteHeld(int spectrum, int firstSlot, int slots) {
    BitSet off = offTheMap.get(spectrum);
    if (off != null) {
      off.clear(firstSlot, firstSlot + slots);
    }
  }

  void noteReleased(int spectrum) {
    if (offTheMap.containsKey(spectrum)) {
      update(spectrum);
    }
  }

  private void update(int spectrum) {
    requireNonNullElse(offTheMap.remove(spectrum), new BitSet()).stream()
        .forEach(slot -> map.setFree(spectrum, slot, true));
    BitSet kept = keptFrom(null, spectrum);
    if (!kept.isEmpty()) {
      BitSet off = new BitSet();
      kept.stream().filter(slot -> map.isFree(spectrum, slot)).forEach(off::set);
      off.stream().forEach(slot -> map.setFree(spectrum, slot, false));
      offTheMap.put(spectrum, off);
    }
  }
}
