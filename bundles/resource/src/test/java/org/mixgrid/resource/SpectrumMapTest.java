package org.mixgrid.resource;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mixgrid.api.network.Grid;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.topology.Topology;

class SpectrumMapTest {
  @Test
  void searchesAgreeWithSlotBySlotArrays() {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      int[] slots = random.ints(3, 1, round % 3 == 0 ? 1000 : 449).toArray();
      List<Link> links =
          IntStream.range(0, 3)
              .mapToObj(
                  i ->
                      new Link(
                          "L" + i, "A", "B", 1, slots[i], List.of(new SlotRange(slots[i] / 2, 1))))
              .toList();
      SpectrumMap map =
          new SpectrumMap(
              new Topology(
                  new Network(
                      "n", List.of(new Node("A", Grid.FLEX), new Node("B", Grid.FLEX)), links)));
      Model model = new Model(slots);
      Map<Footprint, Integer> held = new LinkedHashMap<>();
      for (int step = 0; step < 200; step++) {
        int hops = 1 + random.nextInt(3);
        int[] spectra = IntStream.range(0, hops).toArray();
        Footprint footprint =
            new Footprint(
                spectra,
                random.ints(hops, 1, step % 7 == 0 ? 140 : step % 3 == 0 ? 65 : 9).toArray(),
                random.nextBoolean());
        List<Integer> fits = model.starts(footprint, model.free);
        List<Integer> found = new ArrayList<>();
        for (int slot = map.lowestFit(footprint);
            slot >= 0;
            slot = SpectrumMap.nextSetBit(map.allFits(footprint), slot + 1)) {
          found.add(slot);
        }
        assertThat(found).isEqualTo(fits);
        assertThat(
                IntStream.range(-2, 1010)
                    .filter(slot -> map.fits(footprint, slot))
                    .boxed()
                    .toList())
            .isEqualTo(fits);
        if (!fits.isEmpty()) {
          int reused =
              model.starts(footprint, model.heldBefore).stream()
                  .filter(fits::contains)
                  .findFirst()
                  .orElse(-1);
          assertThat(map.lowestFitHeldBefore(footprint, fits.get(0))).isEqualTo(reused);
          int slot = fits.get(random.nextInt(fits.size()));
          map.take(footprint, slot);
          model.set(footprint, slot, false);
          held.put(footprint, slot);
        }
        if (random.nextBoolean() && !held.isEmpty()) {
          Footprint oldest = held.keySet().iterator().next();
          map.release(oldest, held.get(oldest));
          model.set(oldest, held.remove(oldest), true);
        }
        assertThat(map.freeSlots(0)).isEqualTo(model.free[0].cardinality());
        assertThat(map.unreservedSlots() - map.heldSlots())
            .isEqualTo(Arrays.stream(model.free).mapToLong(BitSet::cardinality).sum());
      }
    }
  }

  private static final class Model {
    final BitSet[] free = {new BitSet(), new BitSet(), new BitSet()};
    final BitSet[] heldBefore = {new BitSet(), new BitSet(), new BitSet()};

    Model(int[] slots) {
      for (int link = 0; link < 3; link++) {
        free[link].set(0, slots[link]);
        free[link].clear(slots[link] / 2);
      }
    }

    List<Integer> starts(Footprint footprint, BitSet[] bits) {
      return IntStream.range(0, 1010)
          .filter(slot -> !footprint.isAligned() || slot % 4 == 0)
          .filter(
              slot ->
                  IntStream.range(0, footprint.hops())
                      .allMatch(hop -> bits[hop].nextClearBit(slot) >= slot + footprint.width(hop)))
          .boxed()
          .toList();
    }

    void set(Footprint footprint, int slot, boolean isFree) {
      for (int hop = 0; hop < footprint.hops(); hop++) {
        free[hop].set(slot, slot + footprint.width(hop), isFree);
        heldBefore[hop].set(slot, slot + footprint.width(hop));
      }
    }
  }
}
