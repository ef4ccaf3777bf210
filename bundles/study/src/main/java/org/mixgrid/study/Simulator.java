package org.mixgrid.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.mixgrid.api.traffic.TrafficResult;
import org.mixgrid.emulator.Intervals;
import org.mixgrid.emulator.Simulation;
import org.mixgrid.emulator.Tally;
import org.mixgrid.emulator.traffic.Traffic;
import org.mixgrid.pce.candidate.CandidateTable;

/**
 * Turns runs into figures with confidence intervals. They do not depend on what does the runs, or
 * on how many at a time.
 */
public record Simulator(Runner runner) implements AutoCloseable {
  /** One simulation's runs so far. */
  private static final class Progress {
    final Simulation simulation;
    final List<Tally> runs = new ArrayList<>();
    double wallNanos;

    /** The least number of runs that is not yet known to be too few. */
    int enough;

    Progress(Simulation simulation, int enough) {
      this.simulation = simulation;
      this.enough = enough;
    }
  }

  /** On so many threads. */
  public Simulator(int threads) {
    this(new ThreadRunner(threads));
  }

  /** With the share that is done told to {@code progress}, from any thread. */
  public TrafficResult simulate(
      CandidateTable table, Traffic traffic, Sampling sampling, DoubleConsumer progress) {
    return sample(List.of(sampling.of(table, traffic)), sampling, progress).get(0).result();
  }

  /** Several side by side, so that a cluster has enough to do. */
  public List<Sample> sample(
      List<Simulation> simulations, Sampling sampling, DoubleConsumer progress) {
    simulations.forEach(
        each -> runner.prepare(each.table(), each.length().total() * sampling.runs()));
    List<Progress> all =
        simulations.stream().map(each -> new Progress(each, sampling.runs())).toList();
    AtomicLong decided = new AtomicLong();
    for (List<Progress> open = all;
        !open.isEmpty();
        open = open.stream().filter(each -> needsMore(each, sampling)).toList()) {
      List<Job> jobs = new ArrayList<>();
      List<Progress> owners = new ArrayList<>();
      for (Progress each : open) {
        IntStream.range(each.runs.size(), nextCount(each, sampling))
            .forEach(
                run -> {
                  jobs.add(new Job(each.simulation, null, run, 1));
                  owners.add(each);
                });
      }
      double total = decided.get() + jobs.stream().mapToDouble(Job::requests).sum();
      long start = System.nanoTime();
      List<Job.Outcome> outcomes =
          runner.run(jobs, more -> progress.accept(decided.addAndGet(more) / total));
      // They share the wall time as they shared the work.
      double wallPerNano =
          (System.nanoTime() - start)
              / Math.max(1.0, outcomes.stream().mapToDouble(Job.Outcome::nanos).sum());
      for (int job = 0; job < jobs.size(); job++) {
        owners.get(job).runs.addAll(outcomes.get(job).tallies());
        owners.get(job).wallNanos += wallPerNano * (double) outcomes.get(job).nanos();
      }
    }
    return all.stream().map(Simulator::sampleOf).toList();
  }

  private static boolean needsMore(Progress progress, Sampling sampling) {
    for (; progress.enough <= progress.runs.size(); progress.enough++) {
      List<Tally> first = progress.runs.subList(0, progress.enough);
      if (progress.enough == sampling.maxRuns()
          || sampling.isPrecise(Tally.sum(first).bbr(), Estimate.of(first, Tally::bbr).ci95())) {
        return false;
      }
    }
    return true;
  }

  /** Runs beyond those that turn out to be enough are dropped, so this only has to guess well. */
  private int nextCount(Progress progress, Sampling sampling) {
    int done = progress.runs.size();
    return done == 0
        ? sampling.runs()
        : Math.min(
            sampling.maxRuns(),
            done + Math.max(1, done / 4 / runner.capacity()) * runner.capacity());
  }

  private static Sample sampleOf(Progress progress) {
    Simulation simulation = progress.simulation;
    List<Tally> runs = List.copyOf(progress.runs.subList(0, progress.enough));
    double perSecond =
        1e9
            * (double) simulation.length().total()
            * progress.runs.size()
            / Math.max(1, progress.wallNanos);
    return new Sample(
        Tally.sum(runs)
            .result(
                simulation.table().settings(), simulation.traffic(), perSecond, intervals(runs)),
        runs);
  }

  private static Intervals intervals(List<Tally> runs) {
    Map<Double, List<Double>> sharesByRate = new HashMap<>();
    runs.forEach(
        run ->
            run.blockingByRate()
                .forEach(
                    (rate, share) ->
                        sharesByRate
                            .computeIfAbsent(rate, unused -> new ArrayList<>())
                            .add(share)));
    Map<Double, Double> byRate = new HashMap<>();
    sharesByRate.forEach(
        (rate, shares) ->
            Optional.ofNullable(Estimate.of(shares, Double::doubleValue).ci95())
                .ifPresent(width -> byRate.put(rate, width)));
    return new Intervals(
        Estimate.of(runs, Tally::bbr).ci95(), Estimate.of(runs, Tally::blocking).ci95(), byRate);
  }

  @Override
  public void close() {
    runner.close();
  }
}
