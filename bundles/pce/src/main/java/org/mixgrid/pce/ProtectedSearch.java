package org.mixgrid.pce;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mixgrid.api.intent.Avoid;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.network.Mode;
import org.mixgrid.api.network.Rate;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.pce.candidate.Candidate;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.pce.candidate.Placement;
import org.mixgrid.pce.candidate.PolicyState;
import org.mixgrid.pce.mode.ModeRules;
import org.mixgrid.pce.path.DisjointPair;
import org.mixgrid.pce.policy.Reach;
import org.mixgrid.resource.Footprint;
import org.mixgrid.resource.SpectrumMap;
import org.mixgrid.topology.Topology;

/**
 * Finds a lightpath together with a disjoint backup, under the request's own policy. Changes
 * nothing.
 */
public record ProtectedSearch(Demand demand, PolicyState state, Protection protection) {
  /** The working lightpath and its backup; or none. */
  public List<Lightpath> pair() {
    List<Lightpath> pair = pairFrom(demand);
    if (!pair.isEmpty()) {
      return pair;
    }
    // Every candidate may be a trap, whose links cut off all second paths.
    Topology topology = demand.table().topology();
    for (List<Integer> links : disjointPaths(this::mayCarry)) {
      Set<String> others =
          IntStream.range(0, topology.linkCount())
              .boxed()
              .filter(Predicate.not(Set.copyOf(links)::contains))
              .map(link -> topology.link(link).id())
              .collect(Collectors.toSet());
      pair = pair.isEmpty() ? pairFrom(demand.avoiding(new Avoid(Set.of(), others))) : pair;
    }
    return pair;
  }

  public BlockReason whyNoPair() {
    if (demand.table().policy().joint() != null) {
      ProtectedSearch willing =
          new ProtectedSearch(
              new Demand(
                  demand.table().withoutJoint(),
                  demand.source(),
                  demand.destination(),
                  demand.row()),
              state,
              protection);
      return willing.pair().isEmpty() ? willing.whyNoPair() : BlockReason.REFUSED;
    }
    if (disjointPaths(link -> true).isEmpty() || noneHasABackupPath()) {
      return BlockReason.NO_ROUTE;
    }
    if (state.isLimited()
        && !new ProtectedSearch(demand, state.withoutInventories(), protection).pair().isEmpty()) {
      return BlockReason.NO_TRANSCEIVER;
    }
    CandidateTable table = demand.table();
    PolicyState empty =
        PolicyState.empty(table.topology(), new SplittableRandom(0)).withoutInventories();
    boolean fitsWhenEmpty = !new ProtectedSearch(demand, empty, protection).pair().isEmpty();
    boolean allReach =
        IntStream.range(0, table.topology().linkCount()).allMatch(this::isWithinReach);
    return fitsWhenEmpty || table.isAlien() || (allReach && table.settings().reach() != Reach.BLOCK)
        ? BlockReason.NO_SPECTRUM
        : BlockReason.OUT_OF_REACH;
  }

  /** Waypoints may leave no second path where there are two. */
  private boolean noneHasABackupPath() {
    return !demand.table().via().isEmpty()
        && demand.table().candidates(demand.source(), demand.destination(), demand.row()).stream()
            .allMatch(
                each ->
                    each.isUsable()
                        && demand
                                .disjointFrom(each.at(new int[each.segmentCount()]), protection)
                                .blockReason(state)
                            == BlockReason.NO_ROUTE);
  }

  private List<List<Integer>> disjointPaths(IntPredicate usable) {
    return DisjointPair.find(
        demand.table().topology(),
        demand.source(),
        demand.destination(),
        protection == Protection.NODE,
        usable);
  }

  private List<Lightpath> pairFrom(Demand narrowed) {
    for (Lightpath working :
        new PathComputer(narrowed.table(), state).feasibleBestFirst(narrowed)) {
      Placement backup =
          demand.disjointFrom(working, protection).decide(state.withUnitsOf(working));
      if (backup != null) {
        return List.of(working, backup.lightpath());
      }
      List<Lightpath> elsewhere =
          demand.table().isAlien() && demand.table().firstSlot() == null
              ? atACommonSlot(working)
              : List.of();
      if (!elsewhere.isEmpty()) {
        return elsewhere;
      }
    }
    return List.of();
  }

  /**
   * An alien's two lightpaths need one first slot, which may not be the one that suits the first
   * alone.
   */
  private List<Lightpath> atACommonSlot(Lightpath working) {
    Candidate first =
        demand
            .table()
            .along(demand.table().topology().arcs(working.segments().get(0)), demand.row());
    Demand second = demand.disjointFrom(working, protection);
    long[] own = state.map().allFits(first.firstFootprint()).clone();
    long[] common = new long[own.length];
    for (Candidate other : second.candidates()) {
      long[] fits = state.map().allFits(other.firstFootprint());
      Arrays.setAll(common, word -> common[word] | (own[word] & fits[word]));
    }
    if (SpectrumMap.nextSetBit(common, 0) == SpectrumMap.NONE) {
      return List.of();
    }
    int slot = new PathComputer(demand.table(), state).pickAmong(first, demand.row(), common);
    if (slot == SpectrumMap.NONE) {
      return List.of();
    }
    Lightpath moved = requireNonNull(Placement.of(first, new int[] {slot}, state)).lightpath();
    Placement backup = second.atSlot(slot).decide(state.withUnitsOf(moved));
    return backup == null ? List.of() : List.of(moved, backup.lightpath());
  }

  private boolean mayCarry(int link) {
    CandidateTable table = demand.table();
    Rate rate = table.catalogue().rates().get(demand.row());
    Topology topology = table.topology();
    int wide = SlotRange.SLOTS_PER_CHANNEL * rate.channels();
    boolean anyFlex =
        topology.isFlex(topology.tail(2 * link)) || topology.isFlex(topology.head(2 * link));
    int narrowest =
        anyFlex ? rate.modes().stream().mapToInt(Mode::slots).reduce(wide, Math::min) : wide;
    Integer slot = table.firstSlot();
    return isWithinReach(link)
        && Arrays.stream(topology.spectraOfLink(link))
            .mapToObj(
                spectrum -> new Footprint(new int[] {spectrum}, new int[] {narrowest}, !anyFlex))
            .anyMatch(
                alone ->
                    slot != null
                        ? state.map().fitsInBand(alone, slot)
                        : state.map().lowestFit(alone) != SpectrumMap.NONE);
  }

  private boolean isWithinReach(int link) {
    CandidateTable table = demand.table();
    return table.settings().reach() == Reach.IGNORE
        || table.isAlien()
        || ModeRules.crosses(
            table.topology(), table.catalogue(), table.catalogue().rates().get(demand.row()), link);
  }
}
