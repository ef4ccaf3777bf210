package org.mixgrid.study;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.LongConsumer;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.pce.candidate.CandidateTable;

/** Does jobs on a pool of threads. */
public final class ThreadRunner implements Runner {
  private static final int MAX_THREADS = 1024;

  private final int threads;
  private final ExecutorService pool;
  private final Set<CandidateTable> packed = Collections.newSetFromMap(new WeakHashMap<>());

  public ThreadRunner(int threads) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new InvalidInputException(
          "threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    this.threads = threads;
    pool =
        Executors.newFixedThreadPool(
            threads,
            task -> {
              Thread thread = new Thread(task, "mixgrid-simulation");
              thread.setDaemon(true);
              return thread;
            });
  }

  @Override
  public void prepare(CandidateTable table, long requests) {
    if (!packed.contains(table) && Job.prepare(table, requests)) {
      packed.add(table);
    }
  }

  @Override
  public List<Job.Outcome> run(List<Job> jobs, LongConsumer progress) {
    boolean hasIdleCores =
        jobs.size() < threads && threads >= Runtime.getRuntime().availableProcessors();
    List<CompletableFuture<Job.Outcome>> started =
        jobs.stream()
            .map(
                job ->
                    CompletableFuture.supplyAsync(() -> job.perform(progress, hasIdleCores), pool))
            .toList();
    return started.stream().map(ThreadRunner::await).toList();
  }

  private static Job.Outcome await(CompletableFuture<Job.Outcome> job) {
    try {
      return job.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }

  @Override
  public int capacity() {
    return threads;
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
