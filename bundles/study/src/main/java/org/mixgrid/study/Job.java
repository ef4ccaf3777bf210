package org.mixgrid.study;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.emulator.Simulation;
import org.mixgrid.emulator.Tally;
import org.mixgrid.pce.candidate.CandidateTable;

/**
 * Some runs of one simulation, which are done in a row.
 *
 * @param flexNodes in place of those of the simulation's network; that way many jobs share one
 *     table's paths
 */
public record Job(Simulation simulation, @Nullable Set<String> flexNodes, int firstRun, int runs) {
  private static final long LONG_SIMULATION = 1_000_000;
  private static final long SMALL_TABLE = 10_000;

  /** With the time that its runs took. */
  public record Outcome(List<Tally> tallies, long nanos) implements Serializable {}

  /** Fills a small table for many requests, and returns whether it has. */
  public static boolean prepare(CandidateTable table, long requests) {
    if (requests < LONG_SIMULATION || table.size() > SMALL_TABLE) {
      return false;
    }
    table.fill();
    // The entries lie scattered among the garbage of path searches. Packed, they fit the CPU's
    // cache.
    System.gc();
    return true;
  }

  public Outcome perform(LongConsumer progress, boolean hasIdleCores) {
    long start = System.nanoTime();
    Simulation own =
        flexNodes == null ? simulation : simulation.on(simulation.table().withFlexNodes(flexNodes));
    List<Tally> tallies =
        IntStream.range(firstRun, firstRun + runs)
            .mapToObj(run -> own.run(run, progress, hasIdleCores))
            .toList();
    return new Outcome(tallies, System.nanoTime() - start);
  }

  public long requests() {
    return simulation.length().total() * runs;
  }
}
