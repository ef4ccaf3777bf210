package org.mixgrid.spark;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import java.util.function.LongConsumer;
import org.apache.spark.scheduler.AccumulableInfo;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorMetricsUpdate;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import scala.collection.Seq;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Passes on how many requests the tasks have decided, as executors' heartbeats and results tell.
 */
final class TaskProgress extends SparkListener {
  private final long accumulator;
  private final LongConsumer progress;
  private final Map<Long, Long> byTask = new HashMap<>();

  TaskProgress(long accumulator, LongConsumer progress) {
    this.accumulator = accumulator;
    this.progress = progress;
  }

  @Override
  public void onExecutorMetricsUpdate(SparkListenerExecutorMetricsUpdate heartbeat) {
    CollectionConverters.asJava(heartbeat.accumUpdates())
        .forEach(task -> note((Long) task._1(), task._4()));
  }

  @Override
  public void onTaskEnd(SparkListenerTaskEnd end) {
    if (end.taskInfo().successful()) {
      note(end.taskInfo().taskId(), end.taskInfo().accumulables());
    } else {
      // It will be done again.
      progress.accept(-byTask.getOrDefault(end.taskInfo().taskId(), 0L));
    }
  }

  private void note(long task, Seq<AccumulableInfo> values) {
    for (AccumulableInfo value : CollectionConverters.asJava(values)) {
      if (value.id() == accumulator
          && value.update().isDefined()
          && value.update().get() instanceof Long decided) {
        progress.accept(decided - requireNonNullElse(byTask.put(task, decided), 0L));
      }
    }
  }
}
