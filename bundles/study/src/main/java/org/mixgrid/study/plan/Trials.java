package org.mixgrid.study.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.mixgrid.emulator.Simulation;
import org.mixgrid.emulator.Tally;
import org.mixgrid.study.Simulator;

/** Compares sets of upgrades on the same random numbers, and spends its runs on the close calls. */
final class Trials {
  // How many runs a set gets: at first sight, when it looks good, and when it may win.
  private static final int GLANCE = 1;
  private static final int SECOND_LOOK = 3;
  private static final int FINAL = 10;

  private static final int SURVIVING_ONE_IN = 6;
  private static final int FEWEST_SURVIVORS = 3;

  private final Simulator simulator;
  private final Function<Set<Integer>, Simulation> simulationOf;
  private final Map<Set<Integer>, List<Tally>> runsBySet = new LinkedHashMap<>();

  private final double[] offsets = new double[FINAL];

  Trials(Simulator simulator, Function<Set<Integer>, Simulation> simulationOf) {
    this.simulator = simulator;
    this.simulationOf = simulationOf;
  }

  /** Gives each a first run. */
  void screen(Collection<Set<Integer>> sets) {
    sorted(sets, GLANCE);
  }

  /** The best, after a second look at those that start well. */
  Set<Integer> sprint(Collection<Set<Integer>> sets) {
    int survivors = Math.max(FEWEST_SURVIVORS, sets.size() / SURVIVING_ONE_IN);
    return sorted(sorted(sets, GLANCE).stream().limit(survivors).toList(), SECOND_LOOK).get(0);
  }

  /** The best, after many runs of each. */
  Set<Integer> decide(Collection<Set<Integer>> sets) {
    return sorted(sets, FINAL).get(0);
  }

  /** The best sets of one size so far. They get a second look, which ends a lucky one's lead. */
  List<Set<Integer>> leaders(int size, int most) {
    Map<Set<Integer>, Double> bbrs = bbrs(size);
    List<Set<Integer>> leaders =
        bbrs.keySet().stream().sorted(Comparator.comparing(bbrs::get)).limit(most).toList();
    return sorted(leaders, SECOND_LOOK);
  }

  /** Every set of one size that has been tried, with its BBR so far. */
  Map<Set<Integer>, Double> bbrs(int size) {
    Map<Set<Integer>, Double> bbrs = new LinkedHashMap<>();
    runsBySet.forEach(
        (set, runs) -> {
          if (set.size() == size) {
            bbrs.put(set, relativeBbr(runs));
          }
        });
    return bbrs;
  }

  /** Sets have had different numbers of runs, and some runs have harder traffic than others. */
  private double relativeBbr(List<Tally> runs) {
    return IntStream.range(0, runs.size())
        .mapToDouble(run -> runs.get(run).bbr() - offsets[run])
        .average()
        .orElseThrow();
  }

  private List<Set<Integer>> sorted(Collection<Set<Integer>> sets, int runs) {
    List<Set<Integer>> distinct = sets.stream().distinct().toList();
    distinct.forEach(set -> runsBySet.putIfAbsent(set, new ArrayList<>()));
    simulator.inParallel(distinct, set -> topUp(set, runs));
    findOffsets();
    return distinct.stream()
        .sorted(Comparator.comparingDouble(set -> Tally.sum(tallies(set).subList(0, runs)).bbr()))
        .toList();
  }

  /** How much more each run's traffic blocks than the first run's, over the sets that had both. */
  private void findOffsets() {
    Arrays.setAll(
        offsets,
        run ->
            runsBySet.values().stream()
                .filter(runs -> runs.size() > run)
                .mapToDouble(runs -> runs.get(run).bbr() - runs.get(0).bbr())
                .average()
                .orElse(0));
  }

  private List<Tally> topUp(Set<Integer> set, int runs) {
    List<Tally> tallies = tallies(set);
    if (tallies.size() < runs) {
      Simulation simulation = simulationOf.apply(set);
      while (tallies.size() < runs) {
        tallies.add(simulation.run(tallies.size(), decided -> {}));
      }
    }
    return tallies;
  }

  private List<Tally> tallies(Set<Integer> set) {
    return requireNonNull(runsBySet.get(set));
  }
}
