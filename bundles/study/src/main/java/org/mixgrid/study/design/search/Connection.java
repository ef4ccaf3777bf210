package org.mixgrid.study.design.search;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.intent.Via;
import org.mixgrid.pce.candidate.Candidate;
import org.mixgrid.pce.candidate.Waypoints;
import org.mixgrid.resource.SpectrumMap;

/**
 * One intent of a design: a lightpath, or two that share no risk. It is served when all are placed.
 */
public final class Connection {
  final Ways finder;
  final int source;
  final int destination;
  final int row;
  final Protection protection;

  /** Whole, so that sums are exact. */
  final long kbps;

  final List<List<Way>> options;
  final List<Way> ways;
  final List<Leg> legs;

  /** Where an alien must start, if it says. */
  final @Nullable Integer firstSlot;

  private final Via via;
  private final @Nullable Waypoints waypoints;

  /** The most regenerators that the search may give it now. */
  int allowance;

  Connection(Ways finder, IntentRequest request, int row) {
    this.finder = finder;
    this.row = row;
    source = finder.table.topology().findNode(request.source());
    destination = finder.table.topology().findNode(request.destination());
    protection = request.protection();
    kbps = Math.max(1, Math.round(request.gbps() * 1e6));
    firstSlot = request.alien() == null ? null : request.alien().firstSlot();
    via = request.via();
    waypoints = via.isEmpty() ? null : new Waypoints(finder.table.topology(), via);
    options = finder.options(source, destination, row, protection, via);
    ways = options.stream().flatMap(List::stream).distinct().toList();
    legs =
        options.isEmpty()
            ? List.of()
            : options.get(0).stream().map(way -> new Leg(this, way)).toList();
  }

  /** Whether some route would serve it in an empty network. */
  public boolean isRoutable() {
    return !options.isEmpty();
  }

  /** For one that is not routable. */
  public BlockReason whyUnroutable() {
    return finder.whyNone(source, destination, row, protection, via);
  }

  /** What it would hold over all its links, at least; absent if it is not routable. */
  public OptionalInt fewestSlots() {
    return options.stream()
        .mapToInt(option -> option.stream().mapToInt(way -> way.heldSlots).sum())
        .min();
  }

  /** Whether its legs cannot choose their slots freely: an alien's are at one slot. */
  boolean isTied() {
    return firstSlot != null || (finder.table.isAlien() && legs.size() > 1);
  }

  boolean suits(Leg leg, Way way) {
    return waypoints == null || leg != legs.get(0) || waypoints.missedBy(way.arcs).isEmpty();
  }

  public boolean isServed() {
    return isRoutable()
        && legs.get(0).placement != null
        && legs.get(legs.size() - 1).placement != null;
  }

  /** The working lightpath, and then any backup; none if it is not served. */
  public List<Lightpath> lightpaths() {
    return !isServed()
        ? List.of()
        : legs.stream()
            .sorted(
                (one, other) -> waypoints == null ? Way.BEST_FIRST.compare(one.way, other.way) : 0)
            .map(leg -> requireNonNull(leg.placement).lightpath())
            .toList();
  }

  /** Its likeliest routes, the best first. */
  public List<Candidate> candidates() {
    return ways.stream().map(way -> way.candidate).toList();
  }

  /** Whether it would fit, if transceivers and ports never ran out. */
  public boolean hasRoomIn(SpectrumMap map) {
    return options.stream()
        .anyMatch(
            option ->
                option.stream()
                    .allMatch(way -> finder.table.atSlot(firstSlot).hasRoom(way.candidate, map)));
  }

  int regenerators() {
    return legs.get(0).way.regenerators() + (legs.size() > 1 ? legs.get(1).way.regenerators() : 0);
  }

  int fewestRegenerators() {
    return Ways.regenerators(options.get(0));
  }

  int leastSlots() {
    return options.get(0).stream().mapToInt(way -> way.heldSlots).sum();
  }
}
