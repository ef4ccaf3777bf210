package org.mixgrid.resource;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.network.Holding;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.topology.Topology;

/** Reserves whole lightpaths, and knows which intent holds each slot. For one thread at a time. */
public final class ResourceManager {
  private final Topology topology;
  private final SpectrumMap map;
  private final List<Map<Integer, Holding>> holdingsByFirstSlot;

  /**
   * By spectrum: the slots of channels that are not Mixgrid's, those claimed for a request that
   * waits for moves, and those of both kinds that were free.
   */
  private final Map<Integer, BitSet> foreign = new HashMap<>();

  private final Map<Integer, BitSet> claimed = new HashMap<>();

  private final Map<Integer, BitSet> withheld = new HashMap<>();

  public ResourceManager(Topology topology) {
    this.topology = topology;
    map = new SpectrumMap(topology);
    holdingsByFirstSlot =
        Stream.<Map<Integer, Holding>>generate(HashMap::new)
            .limit(topology.spectrumCount())
            .toList();
  }

  /** For searching only: slots change hands through {@link #reserve} and {@link #release}. */
  public SpectrumMap map() {
    return map;
  }

  /**
   * Holds every window of a lightpath, or none.
   *
   * @throws ConflictException naming the first link on which the slots are not free
   */
  public void reserve(String intent, Lightpath lightpath) {
    List<LinkWindow> windows = lightpath.links();
    for (LinkWindow window : windows) {
      SlotRange held = window.held();
      if (!isFree(window)) {
        throw new ConflictException(
            "slots %s to %s of link \"%s\" are held, reserved or outside its band"
                .formatted(held.firstSlot(), held.end() - 1, window.link()));
      }
    }
    for (LinkWindow window : windows) {
      int spectrum = spectrumOf(window);
      map.take(spectrum, window.window().firstSlot(), window.heldSlots());
      holdingsByFirstSlot
          .get(spectrum)
          .put(window.window().firstSlot(), new Holding(intent, window));
    }
  }

  /** Frees every window of a lightpath, or none if the intent does not hold them all. */
  public void release(String intent, Lightpath lightpath) {
    List<LinkWindow> windows = lightpath.links();
    for (LinkWindow window : windows) {
      Holding holding =
          holdingsByFirstSlot.get(spectrumOf(window)).get(window.window().firstSlot());
      if (!new Holding(intent, window).equals(holding)) {
        throw new IllegalStateException(intent + " does not hold " + window);
      }
    }
    for (LinkWindow window : windows) {
      int spectrum = spectrumOf(window);
      map.release(spectrum, window.window().firstSlot(), window.heldSlots());
      holdingsByFirstSlot.get(spectrum).remove(window.window().firstSlot());
      withhold(spectrum);
    }
  }

  /** Keeps exactly these slots of a link from being given out, in both directions. */
  public void setForeign(int link, BitSet slots) {
    for (int spectrum : topology.spectraOfLink(link)) {
      foreign.compute(spectrum, (key, old) -> slots.isEmpty() ? null : slots);
      withholdAnew(spectrum);
    }
  }

  /** The caller must not change them. */
  public BitSet foreignSlots(int spectrum) {
    return foreign.getOrDefault(spectrum, new BitSet());
  }

  /** Keeps a lightpath's slots from being given out: now if they are free, else once they are. */
  public void claim(Lightpath lightpath) {
    setClaimed(lightpath, true);
  }

  public void unclaim(Lightpath lightpath) {
    setClaimed(lightpath, false);
  }

  private void setClaimed(Lightpath lightpath, boolean isClaimed) {
    for (LinkWindow window : lightpath.links()) {
      int spectrum = spectrumOf(window);
      BitSet slots = claimed.computeIfAbsent(spectrum, unused -> new BitSet());
      slots.set(window.held().firstSlot(), window.held().end(), isClaimed);
      if (slots.isEmpty()) {
        claimed.remove(spectrum);
      }
      withholdAnew(spectrum);
    }
  }

  public boolean isFree(Lightpath lightpath) {
    return lightpath.links().stream().allMatch(this::isFree);
  }

  private boolean isFree(LinkWindow window) {
    return map.isFree(spectrumOf(window), window.window().firstSlot(), window.heldSlots());
  }

  /** The slots of a spectrum that intents hold, by the bits of the map alone. */
  public int heldSlots(int spectrum) {
    return map.unreservedSlots(spectrum)
        - map.freeSlots(spectrum)
        - withheld.getOrDefault(spectrum, new BitSet()).cardinality();
  }

  private void withholdAnew(int spectrum) {
    requireNonNullElse(withheld.remove(spectrum), new BitSet()).stream()
        .forEach(slot -> map.setFree(spectrum, slot, true));
    withhold(spectrum);
  }

  private void withhold(int spectrum) {
    withhold(spectrum, foreign.get(spectrum));
    withhold(spectrum, claimed.get(spectrum));
  }

  private void withhold(int spectrum, @Nullable BitSet slots) {
    if (slots != null) {
      slots.stream()
          .filter(slot -> map.isFree(spectrum, slot))
          .forEach(
              slot -> {
                map.setFree(spectrum, slot, false);
                withheld.computeIfAbsent(spectrum, unused -> new BitSet()).set(slot);
              });
    }
  }

  /** A link's holdings by first slot, one spectrum after the other. */
  public List<Holding> holdings(int link) {
    List<Holding> holdings = new ArrayList<>();
    for (int spectrum : topology.spectraOfLink(link)) {
      holdings.addAll(new TreeMap<>(holdingsByFirstSlot.get(spectrum)).values());
    }
    return holdings;
  }

  /** In no order, and only until the next change. */
  public Collection<Holding> holdingsOfSpectrum(int spectrum) {
    return holdingsByFirstSlot.get(spectrum).values();
  }

  /** Held slots over unreserved slots, on one link. */
  public double utilisation(int link) {
    int held = 0;
    int unreserved = 0;
    for (int spectrum : topology.spectraOfLink(link)) {
      held +=
          holdingsByFirstSlot.get(spectrum).values().stream()
              .mapToInt(holding -> holding.window().heldSlots())
              .sum();
      unreserved += map.unreservedSlots(spectrum);
    }
    return unreserved == 0 ? 0 : (double) held / unreserved;
  }

  /**
   * Remembers which slots have been held on the links that an earlier network shares with this one.
   */
  public void inheritHistory(ResourceManager earlier) {
    for (int arc = 0; arc < 2 * topology.linkCount(); arc++) {
      String link = topology.linkOfArc(arc).id();
      if (earlier.topology.findLink(link) >= 0) {
        int earlierArc = earlier.topology.arc(link, topology.node(topology.tail(arc)).id());
        map.inheritHistory(
            topology.spectrumOfArc(arc), earlier.map, earlier.topology.spectrumOfArc(earlierArc));
      }
    }
  }

  private int spectrumOf(LinkWindow window) {
    return topology.spectrumOfArc(topology.arc(window.link(), window.from()));
  }
}
