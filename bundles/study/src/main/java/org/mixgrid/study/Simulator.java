package org.mixgrid.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.traffic.TrafficResult;
import org.mixgrid.emulator.Intervals;
import org.mixgrid.emulator.Simulation;
import org.mixgrid.emulator.Tally;
import org.mixgrid.emulator.Traffic;
import org.mixgrid.pce.CandidateTable;

/** Does independent runs on a pool of threads. Results do not depend on the number of threads. */
public final class Simulator implements AutoCloseable {
  private static final int MAX_THREADS = 1024;
  private static final long LONG_SIMULATION = 1_000_000;
  private static final long SMALL_TABLE = 10_000;

  private final ExecutorService pool;

  public Simulator(int threads) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new InvalidInputException(
          "threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    pool =
        Executors.newFixedThreadPool(
            threads,
            task -> {
              Thread thread = new Thread(task, "mixgrid-simulation");
              thread.setDaemon(true);
              return thread;
            });
  }

  /**
   * All runs together, with confidence intervals from the spread between them.
   *
   * @param progress is told the share that is done, from any thread
   */
  public TrafficResult simulate(
      CandidateTable table, Traffic traffic, Sampling sampling, DoubleConsumer progress) {
    Simulation simulation = sampling.of(table, traffic);
    double total = (double) simulation.length().total() * sampling.runs();
    if (total >= LONG_SIMULATION && table.size() <= SMALL_TABLE) {
      table.fill();
      // The entries lie scattered among the garbage of path searches. Packed, they fit the CPU's
      // cache.
      System.gc();
    }
    AtomicLong decided = new AtomicLong();
    LongConsumer counter = more -> progress.accept(decided.addAndGet(more) / total);
    long start = System.nanoTime();
    List<Tally> runs =
        inParallel(
            IntStream.range(0, sampling.runs()).boxed().toList(),
            run -> simulation.run(run, counter));
    double perSecond = total * 1e9 / Math.max(1, System.nanoTime() - start);
    return Tally.sum(runs).result(table.settings(), traffic, perSecond, intervals(runs));
  }

  /** The results of independent tasks, in the order of their inputs. */
  public <I, R> List<R> inParallel(List<I> inputs, Function<I, R> task) {
    List<CompletableFuture<R>> started =
        inputs.stream()
            .map(input -> CompletableFuture.supplyAsync(() -> task.apply(input), pool))
            .toList();
    return started.stream().map(Simulator::await).toList();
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
            Optional.ofNullable(halfWidth95(shares, Double::doubleValue))
                .ifPresent(width -> byRate.put(rate, width)));
    return new Intervals(halfWidth95(runs, Tally::bbr), halfWidth95(runs, Tally::blocking), byRate);
  }

  /** Student's t interval of the mean; absent for one run. */
  static <T> @Nullable Double halfWidth95(List<T> runs, ToDoubleFunction<T> figure) {
    if (runs.size() < 2) {
      return null;
    }
    SummaryStatistics values = new SummaryStatistics();
    runs.forEach(run -> values.addValue(figure.applyAsDouble(run)));
    return new TDistribution(runs.size() - 1.0).inverseCumulativeProbability(0.975)
        * values.getStandardDeviation()
        / Math.sqrt(runs.size());
  }

  private static <R> R await(CompletableFuture<R> run) {
    try {
      return run.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
