package org.mixgrid.study.design;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.ExplicitRoute;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.network.CarrierMode;
import org.mixgrid.api.network.Link;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.traffic.Need;
import org.mixgrid.intent.Rehearsal;
import org.mixgrid.pce.candidate.Candidate;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.mixgrid.resource.Footprint;
import org.mixgrid.resource.SpectrumMap;
import org.mixgrid.study.design.search.Connection;
import org.mixgrid.study.design.search.Objective;
import org.mixgrid.study.design.search.Search;
import org.mixgrid.study.design.search.Ways;
import org.mixgrid.topology.Topology;

/**
 * Makes one design. The controller's own admission has the last word on each intent, and its
 * restoration on each cut.
 */
public final class Designer {
  private static final int MOST_NODES = 1000;
  private static final int MOST_LINKS = 5000;

  /** How far the work has come. */
  public interface Progress {
    void show(double share, String stage);
  }

  private final CandidateTable table;
  private final Topology topology;
  private final Rehearsal rehearsal;
  private final List<Intent> live;
  private final Ways ways;

  /**
   * With the controller's settings, and the intents that stay as they are.
   *
   * @throws ConflictException if the network cannot hold those
   */
  public Designer(CandidateTable table, PolicyRegistry registry, List<Intent> live) {
    this.table = table;
    topology = table.topology();
    if (topology.nodeCount() > MOST_NODES || topology.linkCount() > MOST_LINKS) {
      throw new InvalidInputException(
          "a design takes a network of up to %s and %s"
              .formatted(Words.count(MOST_NODES, "node"), Words.count(MOST_LINKS, "link")));
    }
    rehearsal = new Rehearsal(table, registry, live);
    this.live = rehearsal.intents();
    ways = new Ways(table);
  }

  /** One for each lightpath that the demands need, with its key. */
  public List<IntentRequest> requests(List<Need> needs, Notices notices) {
    return new Requests(table, ways, live, notices).of(needs);
  }

  /** May be called once. */
  public Design design(
      List<IntentRequest> requests,
      Objective objective,
      long seed,
      double effort,
      Progress progress) {
    Map<IntentRequest, Connection> connections = new LinkedHashMap<>();
    for (IntentRequest request : requests) {
      connections.put(request, ways.connection(request));
      progress.show(0.05 * connections.size() / requests.size(), "finding routes");
    }
    Search search =
        new Search(
            ways,
            List.copyOf(connections.values()),
            rehearsal.resources(),
            seed,
            effort,
            share -> progress.show(0.05 + 0.8 * share, "searching"));
    search.run(objective);
    List<IntentRequest> routed = new ArrayList<>();
    connections.forEach(
        (request, connection) -> {
          List<ExplicitRoute> routes =
              connection.lightpaths().stream().map(ExplicitRoute::of).toList();
          if (!routes.isEmpty()) {
            routed.add(request.withRoutes(routes.get(0), routes.size() > 1 ? routes.get(1) : null));
          }
        });
    List<Intent> intents =
        rehearsal.install(
            routed,
            (request, refusal) -> {
              // Unlike transceivers are given out in the batch's order, which may not suit as the
              // search's did.
              if (refusal.reason() != BlockReason.NO_TRANSCEIVER) {
                throw new IllegalStateException("the design breaks a rule", refusal);
              }
            });
    intents.forEach(intent -> connections.remove(intent.request().withRoutes(null, null)));
    List<Design.Unserved> unserved =
        connections.entrySet().stream()
            .map(each -> new Design.Unserved(each.getKey(), reason(each.getValue())))
            .toList();
    int slotsNeeded =
        IntStream.range(0, topology.linkCount())
            .boxed()
            .flatMap(link -> rehearsal.resources().holdingsAndClaims(link).stream())
            .mapToInt(each -> each.window().held().end())
            .max()
            .orElse(0);
    return new Design(
        topology.network(),
        intents,
        live,
        unserved,
        slotsNeeded,
        search.boundWithout(Set.copyOf(connections.values())),
        transceivers(intents),
        cuts(progress),
        loads(unserved, connections));
  }

  private BlockReason reason(Connection connection) {
    if (!connection.isRoutable()) {
      return connection.whyUnroutable();
    }
    return connection.isServed() || connection.hasRoomIn(rehearsal.resources().map())
        ? BlockReason.NO_TRANSCEIVER
        : BlockReason.NO_SPECTRUM;
  }

  private List<Design.Transceivers> transceivers(List<Intent> intents) {
    record Kind(String node, CarrierMode mode) {}
    Comparator<Kind> order =
        Comparator.<Kind>comparingInt(kind -> topology.findNode(kind.node))
            .thenComparingDouble(kind -> kind.mode.gbps())
            .thenComparing(kind -> kind.mode.format())
            .thenComparingInt(kind -> kind.mode.slots());
    Map<Kind, Integer> counts = new TreeMap<>(order);
    intents.stream()
        .flatMap(Design::lit)
        .flatMap(lightpath -> lightpath.carriers().stream())
        .filter(carrier -> carrier.mode() != null)
        .forEach(
            carrier ->
                counts.merge(
                    new Kind(carrier.node(), requireNonNull(carrier.mode())), 1, Integer::sum));
    return counts.entrySet().stream()
        .map(
            each ->
                new Design.Transceivers(each.getKey().node, each.getKey().mode, each.getValue()))
        .toList();
  }

  private List<Design.Cut> cuts(Progress progress) {
    List<Link> links = topology.network().links();
    List<String> groups =
        links.stream().flatMap(link -> link.srlgs().stream()).distinct().sorted().toList();
    Map<String, IntentRequest> requests =
        rehearsal.intents().stream().collect(Collectors.toMap(Intent::key, Intent::request));
    List<Design.Cut> cuts = new ArrayList<>();
    for (String name : Stream.concat(links.stream().map(Link::id), groups.stream()).toList()) {
      boolean isGroup = cuts.size() >= links.size();
      Map<String, Rehearsal.Fate> fates =
          rehearsal.cut(
              isGroup
                  ? topology.linksOfSrlg(name).stream()
                      .map(link -> topology.link(link).id())
                      .collect(Collectors.toSet())
                  : Set.of(name));
      ToDoubleFunction<Rehearsal.Fate> gbps =
          fate ->
              Design.sum(
                  fates.keySet().stream().filter(key -> fates.get(key) == fate).map(requests::get));
      cuts.add(
          new Design.Cut(
              isGroup,
              name,
              Design.sum(fates.keySet().stream().map(requests::get)),
              gbps.applyAsDouble(Rehearsal.Fate.PROTECTED),
              gbps.applyAsDouble(Rehearsal.Fate.RESTORED),
              gbps.applyAsDouble(Rehearsal.Fate.LOST),
              Collections.frequency(fates.values(), Rehearsal.Fate.LOST)));
      progress.show(0.85 + 0.15 * cuts.size() / (links.size() + groups.size()), "cutting links");
    }
    return cuts;
  }

  private List<Design.LinkLoad> loads(
      List<Design.Unserved> unserved, Map<IntentRequest, Connection> connections) {
    Map<Integer, List<IntentRequest>> blocked = new HashMap<>();
    for (Design.Unserved each : unserved) {
      if (each.reason() == BlockReason.NO_SPECTRUM) {
        linksInTheWayOf(requireNonNull(connections.get(each.request())))
            .forEach(
                link ->
                    blocked.computeIfAbsent(link, unused -> new ArrayList<>()).add(each.request()));
      }
    }
    return IntStream.range(0, topology.linkCount())
        .mapToObj(
            link ->
                new Design.LinkLoad(
                    topology.link(link),
                    Arrays.stream(topology.spectraOfLink(link))
                        .mapToDouble(this::utilisation)
                        .max()
                        .orElseThrow(),
                    Design.sum(blocked.getOrDefault(link, List.of()).stream())))
        .toList();
  }

  /**
   * Those of its likely routes that have no room at all; if there are none, the fullest of each
   * route.
   */
  private Set<Integer> linksInTheWayOf(Connection connection) {
    SpectrumMap map = rehearsal.resources().map();
    Set<Integer> full = new TreeSet<>();
    Set<Integer> fullest = new TreeSet<>();
    for (Candidate candidate : connection.candidates()) {
      for (int segment = 0, first = 0;
          segment < candidate.segmentCount();
          first += candidate.footprint(segment++).hops()) {
        Footprint footprint = candidate.footprint(segment);
        for (int hop = 0; hop < footprint.hops(); hop++) {
          if (map.lowestFit(
                  new Footprint(
                      new int[] {footprint.spectrum(hop)},
                      new int[] {footprint.width(hop)},
                      footprint.isAligned()))
              == SpectrumMap.NONE) {
            full.add(candidate.arc(first + hop) >> 1);
          }
        }
      }
      if (!table.hasRoom(candidate, map)) {
        fullest.add(
            IntStream.range(0, candidate.hops())
                    .map(candidate::arc)
                    .boxed()
                    .max(
                        Comparator.comparingDouble(arc -> utilisation(topology.spectrumOfArc(arc))))
                    .orElseThrow()
                >> 1);
      }
    }
    return full.isEmpty() ? fullest : full;
  }

  private double utilisation(int spectrum) {
    SpectrumMap map = rehearsal.resources().map();
    return map.unreservedSlots(spectrum) == 0
        ? 1
        : 1 - (double) map.freeSlots(spectrum) / map.unreservedSlots(spectrum);
  }
}
