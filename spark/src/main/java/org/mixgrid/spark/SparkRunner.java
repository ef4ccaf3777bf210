package org.mixgrid.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.Callable;
import java.util.function.LongConsumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.LongAccumulator;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.MixgridException;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.emulator.Simulation;
import org.mixgrid.emulator.traffic.TrafficShape;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.study.Job;
import org.mixgrid.study.Runner;

/** Makes each job a task. Spark does a lost one again, and its result is the same. */
final class SparkRunner implements Runner {
  private final JavaSparkContext spark;
  private final List<byte[]> plugIns;
  private final Map<CandidateTable, Broadcast<Recipe>> recipes = new WeakHashMap<>();
  private final Map<TrafficShape, Broadcast<Parcel.Shape>> shapes = new HashMap<>();

  SparkRunner(List<Path> jars) {
    plugIns = jars.stream().map(SparkRunner::read).toList();
    spark =
        new JavaSparkContext(
            new SparkConf()
                .setAppName("mixgrid")
                // Kryo cannot make records.
                .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer")
                .setIfMissing("spark.log.level", "ERROR")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.executor.heartbeatInterval", "1s")
                .setIfMissing("spark.executor.defaultJavaOptions", "-XX:+UseParallelGC"));
  }

  private static byte[] read(Path jar) {
    try {
      return Files.readAllBytes(jar);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The first time, this waits for the executors, whose start is no part of a simulation's speed.
   */
  @Override
  public void prepare(CandidateTable table, long requests) {
    if (recipes.isEmpty()) {
      Broadcast<Recipe> recipe = recipe(table);
      guarded(
          () ->
              spark
                  .parallelize(Collections.nCopies(capacity(), requests), capacity())
                  .map(each -> Parcel.table(recipe, each).size())
                  .count());
    }
  }

  @Override
  public List<Job.Outcome> run(List<Job> jobs, LongConsumer progress) {
    if (jobs.isEmpty()) {
      return List.of();
    }
    LongAccumulator decided = spark.sc().longAccumulator("requests");
    TaskProgress listener = new TaskProgress(decided.id(), progress);
    spark.sc().addSparkListener(listener);
    try {
      return guarded(
              () ->
                  spark
                      .parallelize(jobs.stream().map(this::parcel).toList(), jobs.size())
                      .map(parcel -> parcel.perform(decided))
                      .collect())
          .stream()
          .map(SparkRunner::outcome)
          .toList();
    } finally {
      spark.sc().removeSparkListener(listener);
    }
  }

  /** Scala throws checked exceptions that it does not declare. */
  private static <T> T guarded(Callable<T> action) {
    try {
      return action.call();
    } catch (Exception e) {
      throw e instanceof MixgridException known
          ? known
          : new UnavailableException(
              "Spark failed: " + String.valueOf(e.getMessage()).lines().findFirst().orElse(""), e);
    }
  }

  private Broadcast<Recipe> recipe(CandidateTable table) {
    return recipes.computeIfAbsent(table, unused -> spark.broadcast(Recipe.of(table, plugIns)));
  }

  private Parcel parcel(Job job) {
    Simulation simulation = job.simulation();
    return new Parcel(
        recipe(simulation.table()),
        shapes.computeIfAbsent(
            simulation.traffic().shape(), shape -> spark.broadcast(Parcel.Shape.of(shape))),
        simulation.traffic().erlangs(),
        simulation.length().warmup(),
        simulation.length().counted(),
        simulation.seed(),
        job.flexNodes(),
        job.firstRun(),
        job.runs());
  }

  private static Job.Outcome outcome(Parcel.Reply reply) {
    if (reply.outcome() == null) {
      throw new InvalidInputException(String.valueOf(reply.mistake()));
    }
    return reply.outcome();
  }

  @Override
  public int capacity() {
    return spark.defaultParallelism();
  }

  @Override
  public void close() {
    spark.close();
  }
}
