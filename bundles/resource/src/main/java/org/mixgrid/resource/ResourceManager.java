package org.mixgrid.resource;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.intent.Carrier;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.network.Holding;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.api.network.TransceiverStatus;
import org.mixgrid.topology.Topology;

/**
 * Reserves whole lightpaths, all or nothing, and knows which intent holds what. Its callers never
 * name a slot or a unit, so another kind of resource is added here alone. For one thread at a time.
 */
public final class ResourceManager implements Resources {
  private final Topology topology;
  private final SpectrumMap map;
  private final Withholding withholding;
  private final Pool pool;
  private final List<Map<Integer, Holding>> holdingsByFirstSlot;

  public ResourceManager(Topology topology) {
    this.topology = topology;
    map = new SpectrumMap(topology);
    withholding = new Withholding(map);
    pool = new Pool(topology.inventory());
    holdingsByFirstSlot =
        Stream.<Map<Integer, Holding>>generate(HashMap::new)
            .limit(topology.spectrumCount())
            .toList();
  }

  /**
   * Holds every window, transceiver and port of a lightpath, or none.
   *
   * @throws ConflictException naming the first of them that is not free
   */
  public void reserve(String intent, Lightpath lightpath) {
    List<LinkWindow> windows = lightpath.links();
    for (LinkWindow window : windows) {
      if (!isFreeFor(intent, window)) {
        throw new ConflictException(
            "slots %s to %s of link \"%s\" are held, reserved or outside its band"
                .formatted(window.held().firstSlot(), window.held().end() - 1, window.link()));
      }
    }
    Carrier taken = pool.firstTaken(intent, lightpath.carriers());
    if (taken != null) {
      throw new ConflictException(
          "%s \"%s\" of node \"%s\" is taken or gone"
              .formatted(
                  taken.transceiver() != null ? "transceiver" : "port",
                  taken.transceiver() != null ? taken.transceiver() : taken.port(),
                  taken.node()));
    }
    pool.hold(intent, lightpath.carriers());
    for (LinkWindow window : windows) {
      int spectrum = topology.spectrumOf(window);
      int firstSlot = window.window().firstSlot();
      map.take(spectrum, firstSlot, window.heldSlots());
      withholding.noteHeld(spectrum, firstSlot, window.heldSlots());
      holdingsByFirstSlot.get(spectrum).put(firstSlot, new Holding(intent, window));
    }
  }

  /** Frees every window of a lightpath, or none if the intent does not hold them all. */
  public void release(String intent, Lightpath lightpath) {
    List<LinkWindow> windows = lightpath.links();
    for (LinkWindow window : windows) {
      Holding holding =
          holdingsByFirstSlot.get(topology.spectrumOf(window)).get(window.window().firstSlot());
      if (!new Holding(intent, window).equals(holding)) {
        throw new IllegalStateException(intent + " does not hold " + window);
      }
    }
    for (LinkWindow window : windows) {
      int spectrum = topology.spectrumOf(window);
      map.release(spectrum, window.window().firstSlot(), window.heldSlots());
      holdingsByFirstSlot.get(spectrum).remove(window.window().firstSlot());
      withholding.noteReleased(spectrum);
    }
    pool.release(lightpath.carriers());
  }

  /** Frees a held lightpath's units at all but some nodes. Returns what it still holds. */
  public Lightpath releaseUnits(Lightpath lightpath, Set<String> butAt) {
    pool.release(
        lightpath.carriers().stream().filter(carrier -> !butAt.contains(carrier.node())).toList());
    return new Lightpath(
        lightpath.segments(),
        lightpath.carriers().stream()
            .map(carrier -> butAt.contains(carrier.node()) ? carrier : carrier.with(null, null))
            .toList());
  }

  /** Claims only the units of some carriers. Those that this network lacks are passed over. */
  public void keep(String intent, List<Carrier> carriers) {
    pool.claim(intent, carriers);
  }

  public void unkeep(String intent, List<Carrier> carriers) {
    pool.unclaim(intent, carriers);
  }

  /** Keeps a lightpath's resources for one intent: now if they are free, else once they are. */
  public void claim(String intent, Lightpath lightpath) {
    keep(intent, lightpath.carriers());
    lightpath
        .links()
        .forEach(
            window -> withholding.claim(topology.spectrumOf(window), new Holding(intent, window)));
  }

  public void unclaim(String intent, Lightpath lightpath) {
    unkeep(intent, lightpath.carriers());
    lightpath
        .links()
        .forEach(
            window ->
                withholding.unclaim(topology.spectrumOf(window), new Holding(intent, window)));
  }

  /** Keeps exactly these slots of a link from being given out, in both directions. */
  public void setForeign(int link, BitSet slots) {
    for (int spectrum : topology.spectraOfLink(link)) {
      withholding.setForeign(spectrum, slots);
    }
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

  @Override
  public SpectrumMap map() {
    return map;
  }

  @Override
  public boolean isFreeFor(String intent, Lightpath lightpath) {
    for (LinkWindow window : lightpath.links()) {
      if (!isFreeFor(intent, window)) {
        return false;
      }
    }
    return pool.firstTaken(intent, lightpath.carriers()) == null;
  }

  private boolean isFreeFor(String intent, LinkWindow window) {
    int spectrum = topology.spectrumOf(window);
    return map.isFree(spectrum, window.window().firstSlot(), window.heldSlots())
        || withholding.isFreeFor(intent, spectrum, window.held());
  }

  @Override
  public Set<String> holders(Lightpath lightpath) {
    return Stream.concat(
            lightpath.links().stream()
                .flatMap(window -> overlapping(topology.spectrumOf(window), window))
                .map(Holding::intent),
            lightpath.carriers().stream()
                .flatMap(carrier -> pool.holder(topology.inventory().find(carrier)).stream()))
        .collect(Collectors.toSet());
  }

  @Override
  public Units units() {
    return pool.units;
  }

  @Override
  public List<TransceiverStatus> transceivers() {
    return topology.network().nodes().stream()
        .flatMap(
            node ->
                Stream.ofNullable(node.transceivers())
                    .flatMap(List::stream)
                    .map(each -> pool.status(node.id(), each)))
        .toList();
  }

  private Stream<Holding> overlapping(int spectrum, LinkWindow window) {
    SlotRange slots = window.held();
    return holdingsOfSpectrum(spectrum).stream()
        .filter(each -> each.window().held().overlaps(slots));
  }

  @Override
  public List<Holding> holdings(int link) {
    return byFirstSlot(link, false);
  }

  @Override
  public List<Holding> holdingsAndClaims(int link) {
    return byFirstSlot(link, true);
  }

  private List<Holding> byFirstSlot(int link, boolean withClaims) {
    List<Holding> holdings = new ArrayList<>();
    for (int spectrum : topology.spectraOfLink(link)) {
      Map<Integer, Holding> sorted = new TreeMap<>(holdingsByFirstSlot.get(spectrum));
      for (Holding claim : withClaims ? withholding.claims(spectrum) : List.<Holding>of()) {
        if (overlapping(spectrum, claim.window()).findAny().isEmpty()) {
          sorted.put(claim.window().window().firstSlot(), claim);
        }
      }
      holdings.addAll(sorted.values());
    }
    return holdings;
  }

  @Override
  public Collection<Holding> holdingsOfSpectrum(int spectrum) {
    return holdingsByFirstSlot.get(spectrum).values();
  }

  @Override
  public BitSet keptSlots(int spectrum) {
    return withholding.keptFrom(null, spectrum);
  }

  @Override
  public int heldSlots(int spectrum) {
    return map.unreservedSlots(spectrum)
        - map.freeSlots(spectrum)
        - withholding.slotsOffTheMap(spectrum);
  }

  @Override
  public double utilisation(int link) {
    int held = holdingsAndClaims(link).stream().mapToInt(each -> each.window().heldSlots()).sum();
    int unreserved = Arrays.stream(topology.spectraOfLink(link)).map(map::unreservedSlots).sum();
    return unreserved == 0 ? 0 : (double) held / unreserved;
  }

  @Override
  public Trial trial() {
    return new Trial(topology, map, pool.units, withholding, pool);
  }
}
