package org.mixgrid.study;

import java.util.List;
import java.util.function.LongConsumer;
import org.mixgrid.pce.candidate.CandidateTable;

/** Does independent runs: on threads, or on a cluster. The results do not depend on which. */
public interface Runner extends AutoCloseable {
  /**
   * The outcome of each job, in their order.
   *
   * @param progress is told, now and then and from any thread, how many more requests have been
   *     decided
   */
  List<Job.Outcome> run(List<Job> jobs, LongConsumer progress);

  /** May make ready for so many requests on a table, before the clock runs. */
  default void prepare(CandidateTable table, long requests) {}

  /** How many jobs it can do at a time. */
  int capacity();

  @Override
  void close();
}
