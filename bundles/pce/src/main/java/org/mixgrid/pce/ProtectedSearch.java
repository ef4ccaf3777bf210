package org.mixgrid.pce;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mixgrid.api.intent.Avoid;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.api.network.Mode;
import org.mixgrid.api.network.Rate;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.api.policy.Reach;
import org.mixgrid.pce.path.DisjointPair;
import org.mixgrid.resource.Footprint;
import org.mixgrid.resource.SpectrumMap;
import org.mixgrid.topology.Topology;

/**
 * Finds a lightpath together with a disjoint backup, under the request's own policy. Changes
 * nothing.
 */
public record ProtectedSearch(
    CandidateTable table,
    SpectrumMap map,
    RandomGenerator random,
    int source,
    int destination,
    int row,
    Protection protection) {

  /** The working lightpath and its backup; or none. */
  public List<Lightpath> pair() {
    List<Lightpath> pair = pairFrom(table);
    if (!pair.isEmpty()) {
      return pair;
    }
    // Every candidate may be a trap, whose links cut off all second paths.
    Topology topology = table.topology();
    for (List<Integer> links :
        DisjointPair.find(
            topology, source, destination, protection == Protection.NODE, this::mayCarry)) {
      Set<String> others =
          IntStream.range(0, topology.linkCount())
              .boxed()
              .filter(Predicate.not(Set.copyOf(links)::contains))
              .map(link -> topology.link(link).id())
              .collect(Collectors.toSet());
      pair = pair.isEmpty() ? pairFrom(table.avoiding(new Avoid(Set.of(), others))) : pair;
    }
    return pair;
  }

  public Optional<Lightpath> backupFor(Lightpath working) {
    PathComputer computer = new PathComputer(table.avoiding(disjointFrom(working)), map, random);
    return Optional.ofNullable(computer.decide(source, destination, row))
        .map(chosen -> chosen.at(computer.firstSlots()));
  }

  public BlockReason whyNoBackup(Lightpath working) {
    return new PathComputer(table.avoiding(disjointFrom(working)), map, random)
        .blockReason(source, destination, row);
  }

  public BlockReason whyNoPair() {
    if (DisjointPair.find(
            table.topology(), source, destination, protection == Protection.NODE, link -> true)
        .isEmpty()) {
      return BlockReason.NO_ROUTE;
    }
    boolean fitsWhenEmpty =
        !new ProtectedSearch(
                table,
                new SpectrumMap(table.topology()),
                new SplittableRandom(0),
                source,
                destination,
                row,
                protection)
            .pair()
            .isEmpty();
    boolean allReach =
        IntStream.range(0, table.topology().linkCount()).allMatch(this::isWithinReach);
    return fitsWhenEmpty || (allReach && table.settings().reach() != Reach.BLOCK)
        ? BlockReason.NO_SPECTRUM
        : BlockReason.OUT_OF_REACH;
  }

  private List<Lightpath> pairFrom(CandidateTable candidates) {
    for (Lightpath working :
        new PathComputer(candidates, map, random).feasibleBestFirst(source, destination, row)) {
      Optional<Lightpath> backup = backupFor(working);
      if (backup.isPresent()) {
        return List.of(working, backup.get());
      }
    }
    return List.of();
  }

  private Avoid disjointFrom(Lightpath working) {
    List<String> nodes = working.nodes();
    return new Avoid(
        protection == Protection.NODE ? Set.copyOf(nodes.subList(1, nodes.size() - 1)) : Set.of(),
        working.links().stream().map(LinkWindow::link).collect(Collectors.toSet()));
  }

  private boolean mayCarry(int link) {
    Rate rate = table.catalogue().rates().get(row);
    Topology topology = table.topology();
    int wide = SlotRange.SLOTS_PER_CHANNEL * rate.channels();
    boolean anyFlex =
        topology.isFlex(topology.tail(2 * link)) || topology.isFlex(topology.head(2 * link));
    int narrowest =
        anyFlex ? rate.modes().stream().mapToInt(Mode::slots).reduce(wide, Math::min) : wide;
    return isWithinReach(link)
        && Arrays.stream(topology.spectraOfLink(link))
            .anyMatch(
                spectrum ->
                    map.lowestFit(
                            new Footprint(new int[] {spectrum}, new int[] {narrowest}, !anyFlex))
                        != SpectrumMap.NONE);
  }

  private boolean isWithinReach(int link) {
    return table.settings().reach() == Reach.IGNORE
        || !ModeRules.ratesOutOfReach(table.topology(), table.catalogue(), link)
            .contains(table.catalogue().rates().get(row).gbps());
  }
}
