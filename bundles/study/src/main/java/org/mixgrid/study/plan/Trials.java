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
import org.mixgrid.study.Job;
import org.mixgrid.study.Runner;

/** Compares sets of upgrades on the same random numbers, and spends its runs on the close calls. */
final class Trials {
  // How many runs a set gets: at first sight, when it looks good, and when it may win.
  private static final int GLANCE = 1;
  private static final int SECOND_LOOK = 4;
  private static final int FINAL = 20;

  private static final int SURVIVING_ONE_IN = 6;
  private static final int FEWEST_SURVIVORS = 3;

  private final Runner runner;
  private final Simulation start;
  private final Function<Set<Integer>, Set<String>> flexNodesAfter;
  private final Map<Set<Integer>, List<Tally>> runsBySet = new LinkedHashMap<>();

  private final double[] offsets = new double[FINAL];

  Trials(Runner runner, Simulation start, Function<Set<Integer>, Set<String>> flexNodesAfter) {
    this.runner = runner;
    this.start = start;
    this.flexNodesAfter = flexNodesAfter;
  }

  /** Gives each a first run. */
  void screen(Collection<Set<Integer>> sets) {
    sorted(sets, GLANCE);
  }

  /** The best few, in order. Twice as many get a second look. */
  List<Set<Integer>> best(Collection<Set<Integer>> sets, int most) {
    return sorted(sorted(sets, GLANCE).stream().limit(2L * most).toList(), SECOND_LOOK).stream()
        .limit(most)
        .toList();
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
    topUp(distinct.stream().filter(set -> tallies(set).size() < runs).toList(), runs);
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

  /**
   * A set's runs share its candidates if they are one job, unless that would leave the runner idle.
   */
  private void topUp(List<Set<Integer>> sets, int runs) {
    int runsPerJob = sets.size() < runner.capacity() ? 1 : runs;
    List<Job> jobs = new ArrayList<>();
    List<Set<Integer>> owners = new ArrayList<>();
    for (Set<Integer> set : sets) {
      for (int run = tallies(set).size(); run < runs; run += runsPerJob) {
        jobs.add(new Job(start, flexNodesAfter.apply(set), run, Math.min(runsPerJob, runs - run)));
        owners.add(set);
      }
    }
    List<Job.Outcome> outcomes = runner.run(jobs, decided -> {});
    IntStream.range(0, jobs.size())
        .forEach(job -> tallies(owners.get(job)).addAll(outcomes.get(job).tallies()));
  }

  private List<Tally> tallies(Set<Integer> set) {
    return requireNonNull(runsBySet.get(set));
  }
}
