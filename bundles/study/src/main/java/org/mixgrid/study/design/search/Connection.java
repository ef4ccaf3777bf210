package org.mixgrid.study.design.search;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.pce.Candidate;
import org.mixgrid.resource.SpectrumMap;

/**
 * One intent of a design: a lightpath, or two that share no risk. It is served when all are placed.
 */
public final class Connection {
  final int source;
  final int destination;
  final int row;
  final Protection protection;

  /** Whole, so that sums are exact. */
  final long kbps;

  final List<List<Way>> options;
  final List<Way> ways;
  final List<Leg> legs;

  /** The most regenerators that the search may give it now. */
  int allowance;

  public Connection(Ways all, int source, int destination, double gbps, Protection protection) {
    this.source = source;
    this.destination = destination;
    this.protection = protection;
    kbps = Math.max(1, Math.round(gbps * 1e6));
    row = all.table.catalogue().rowFor(gbps);
    options = all.options(source, destination, row, protection);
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
            .sorted(Comparator.comparing(leg -> leg.way, Way.BEST_FIRST))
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
        .anyMatch(option -> option.stream().allMatch(way -> way.candidate.hasRoomIn(map)));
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
