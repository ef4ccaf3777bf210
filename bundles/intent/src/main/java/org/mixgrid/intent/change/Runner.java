package org.mixgrid.intent.change;

import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mixgrid.intent.device.DeviceFleet;
import org.mixgrid.intent.model.Change;
import org.mixgrid.intent.state.State;
import org.mixgrid.intent.state.View;
import org.mixgrid.intent.store.Store;

/**
 * The one way in which intents and the network change.
 *
 * @param patience how long a change waits for another to release what it has claimed
 */
public record Runner(
    State state, Store store, DeviceFleet devices, Executor executor, Duration patience) {
  /**
   * Decides one change, and carries it out on this thread.
   *
   * @param key an intent whose present change is to end first
   * @param action gives no change if there is nothing to do
   */
  public Optional<Outcome> run(@Nullable String key, Function<View, Optional<Change>> action) {
    return runAfter(key == null ? List.of() : List.of(key), action);
  }

  /** As {@link #run}, when none of several intents is in a change. */
  public Optional<Outcome> runAfter(
      Collection<String> keys, Function<View, Optional<Change>> action) {
    List<Change> changes =
        state.reserve(keys, view -> action.apply(view).map(List::of).orElse(List.of()));
    return changes.isEmpty()
        ? Optional.empty()
        : Optional.of(new Run(this, changes.get(0)).finish());
  }

  /** Decides changes together, and starts them in order. From then on none waits for another. */
  public Map<Change, CompletableFuture<Outcome>> start(Function<View, List<Change>> action) {
    Map<Change, CompletableFuture<Outcome>> started = new LinkedHashMap<>();
    state
        .reserve(List.of(), action)
        .forEach(change -> started.put(change, new Run(this, change).start()));
    return started;
  }
}
