package org.mixgrid.intent;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Every thread that a controller starts. No task on the shared ones may wait for a device. */
final class ControllerThreads implements Executor, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(ControllerThreads.class);
  private static final int SHARED = 2;

  private final ScheduledThreadPoolExecutor shared =
      new ScheduledThreadPoolExecutor(SHARED, task -> thread("mixgrid-worker", task));

  ControllerThreads() {
    shared.setRemoveOnCancelPolicy(true);
    shared.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
  }

  /** After {@link #close} it runs the task at once, so that whoever waits for it is answered. */
  @Override
  public void execute(Runnable task) {
    try {
      shared.execute(logging(task));
    } catch (RejectedExecutionException closed) {
      task.run();
    }
  }

  Future<?> schedule(Duration delay, Runnable task) {
    try {
      return shared.schedule(logging(task), delay.toMillis() + 1, TimeUnit.MILLISECONDS);
    } catch (RejectedExecutionException closed) {
      return completedFuture(null);
    }
  }

  void repeat(Duration interval, Runnable task) {
    var unused =
        shared.scheduleWithFixedDelay(
            logging(task), interval.toMillis(), interval.toMillis(), TimeUnit.MILLISECONDS);
  }

  /** On a thread of its own, for a task that is long or waits. */
  void start(String name, Runnable task) {
    thread(name, logging(task)).start();
  }

  boolean isClosed() {
    return shared.isShutdown();
  }

  @Override
  public void close() {
    shared.shutdown();
  }

  private static Thread thread(String name, Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }

  /** A failure would otherwise go unseen, and a periodic task would never run again. */
  private static Runnable logging(Runnable task) {
    return () -> {
      try {
        task.run();
      } catch (RuntimeException e) {
        LOG.error("a task of the controller failed", e);
      }
    };
  }
}
