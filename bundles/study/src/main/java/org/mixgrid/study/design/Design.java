package org.mixgrid.study.design;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.network.CarrierMode;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;

/**
 * Routes and slots for a list of demands, and what follows from them.
 *
 * @param intents the new ones, in the order in which they are to be installed
 * @param live those that were there before
 * @param slotsNeeded the highest slot that any of them holds, plus one
 * @param lowerBound no design that serves the same needs fewer
 */
public record Design(
    Network network,
    List<Intent> intents,
    List<Intent> live,
    List<Unserved> unserved,
    int slotsNeeded,
    int lowerBound,
    List<Transceivers> transceivers,
    List<Cut> cuts,
    List<LinkLoad> links) {
  /** A request that got no lightpath. */
  public record Unserved(IntentRequest request, BlockReason reason) {}

  /** How many carriers of the new intents end at a node in one mode. */
  public record Transceivers(String node, CarrierMode mode, int count) {}

  /** What the cut of a link, or of all links of a risk group, does to the Gb/s that run over it. */
  public record Cut(
      boolean isGroup,
      String name,
      double hitGbps,
      double protectedGbps,
      double restoredGbps,
      double lostGbps,
      int lostIntents) {}

  /**
   * How full a link is.
   *
   * @param utilisation of its fuller direction
   * @param blockedGbps of the unserved demands that have a likely route over it, and find no room
   *     there
   */
  public record LinkLoad(Link link, double utilisation, double blockedGbps) {}

  public double servedGbps() {
    return sum(intents.stream().map(Intent::request));
  }

  public double unservedGbps() {
    return sum(unserved.stream().map(Unserved::request));
  }

  /** How many of the new intents' regenerators each node has, in the network's order. */
  public Map<String, Integer> regenerators() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    network.nodes().forEach(node -> counts.put(node.id(), 0));
    intents.stream()
        .flatMap(Design::lit)
        .flatMap(lightpath -> lightpath.regenerators().stream())
        .forEach(node -> counts.merge(node, 1, Integer::sum));
    counts.values().removeIf(count -> count == 0);
    return counts;
  }

  /** The links that stand in the way of unserved demands, the worst first. */
  public List<LinkLoad> fullLinks() {
    return links.stream()
        .filter(each -> each.blockedGbps > 0)
        .sorted(Comparator.comparingDouble(each -> -each.blockedGbps))
        .toList();
  }

  /** Those that lose most first, and then those that hit most. */
  public List<Cut> worstCuts(int count) {
    return cuts.stream()
        .sorted(
            Comparator.comparingDouble(Cut::lostGbps)
                .thenComparingInt(Cut::lostIntents)
                .thenComparingDouble(Cut::hitGbps)
                .reversed())
        .limit(count)
        .toList();
  }

  static Stream<Lightpath> lit(Intent intent) {
    return Stream.concat(Stream.ofNullable(intent.lightpath()), Stream.ofNullable(intent.backup()));
  }

  /** In decimal, so that 0.1 and 0.2 make 0.3. */
  static double sum(Stream<IntentRequest> requests) {
    return requests
        .map(request -> BigDecimal.valueOf(request.gbps()))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .doubleValue();
  }
}
