package org.mixgrid.study.design.search;

import java.util.function.DoubleConsumer;

/**
 * The search's budget. It is counted in steps and not in time, so a seed gives one design on any
 * machine.
 */
final class Work {
  private final long total;
  private final DoubleConsumer progress;
  private long done;
  private long nextReport;

  Work(long total, DoubleConsumer progress) {
    this.total = total;
    this.progress = progress;
  }

  void add(long steps) {
    done += steps;
    if (done >= nextReport) {
      nextReport = done + total / 500;
      progress.accept((double) done / total);
    }
  }

  /** The point at which a share of what is left will have been used. */
  long after(double share) {
    return done + (long) (share * Math.max(0, total - done));
  }

  boolean isBefore(long point) {
    return done < point;
  }
}
