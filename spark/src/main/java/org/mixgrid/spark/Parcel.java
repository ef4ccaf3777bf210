package org.mixgrid.spark;

import java.io.Serializable;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.LongAccumulator;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.traffic.Profile;
import org.mixgrid.emulator.Simulation;
import org.mixgrid.emulator.traffic.Matrix;
import org.mixgrid.emulator.traffic.RunLength;
import org.mixgrid.emulator.traffic.Traffic;
import org.mixgrid.emulator.traffic.TrafficShape;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.study.Job;

/**
 * A job on its way to an executor. What is large is broadcast, once for all the jobs that share it.
 */
record Parcel(
    Broadcast<Recipe> recipe,
    Broadcast<Parcel.Shape> shape,
    double erlangs,
    long warmup,
    long counted,
    long seed,
    @Nullable Set<String> flexNodes,
    int firstRun,
    int runs)
    implements Serializable {
  /** A study works on few at a time. */
  private static final int TABLES_KEPT = 2;

  /** An executor's, by the number of their broadcast. */
  private static final NavigableMap<Long, CandidateTable> TABLES = new TreeMap<>();

  /** A {@link TrafficShape} that can be sent. */
  record Shape(Map<Double, Double> shares, @Nullable Matrix matrix, boolean truncatesHolding)
      implements Serializable {
    static Shape of(TrafficShape shape) {
      return new Shape(
          new TreeMap<>(shape.profile().shares()), shape.matrix(), shape.truncatesHolding());
    }
  }

  /**
   * One of the two. A user's mistake comes back as a value, since Spark would try it again and
   * print its stack.
   */
  record Reply(Job.@Nullable Outcome outcome, @Nullable String mistake) implements Serializable {}

  Reply perform(LongAccumulator decided) {
    try {
      Shape own = shape.value();
      Traffic traffic =
          new Traffic(
              erlangs,
              null,
              new TrafficShape(new Profile(own.shares), own.matrix, own.truncatesHolding));
      Job job =
          new Job(
              new Simulation(
                  table(recipe, flexNodes == null ? (warmup + counted) * runs : 0),
                  traffic,
                  new RunLength(warmup, counted),
                  seed),
              flexNodes,
              firstRun,
              runs);
      return new Reply(job.perform(decided::add, false), null);
    } catch (InvalidInputException e) {
      return new Reply(null, e.getMessage());
    }
  }

  /** Made once on each executor, for so many requests. */
  static CandidateTable table(Broadcast<Recipe> recipe, long requests) {
    synchronized (TABLES) {
      CandidateTable table = TABLES.get(recipe.id());
      if (table == null) {
        table = recipe.value().table();
        Job.prepare(table, requests);
        if (TABLES.size() == TABLES_KEPT) {
          TABLES.pollFirstEntry();
        }
        TABLES.put(recipe.id(), table);
      }
      return table;
    }
  }
}
