package org.mixgrid.intent.state;

import java.util.List;
import java.util.function.Function;
import org.mixgrid.intent.model.Deployment;

/** The state for those who must not change it. */
public interface StateReader {
  /** The reader runs under the lock, so it must not wait for anything. */
  <T> T read(Function<View, T> reader);

  /** Runs a task outside the lock, and returns every deployment that began meanwhile. */
  List<Deployment> watch(Runnable task);
}
