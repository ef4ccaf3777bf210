package org.mixgrid.driver.netconf;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.device.Tuning;

/**
 * A change that waits for its device. Of its parts, those that are not empty are made in the order
 * in which they stand.
 */
record Write(
    Set<String> off,
    Map<String, Tuning> tunings,
    List<MediaChannel> remove,
    List<MediaChannel> add,
    Set<String> on,
    CompletableFuture<Void> answer) {
  static Write ofChannels(Collection<MediaChannel> remove, Collection<MediaChannel> add) {
    return new Write(
        Set.of(),
        Map.of(),
        List.copyOf(remove),
        List.copyOf(add),
        Set.of(),
        new CompletableFuture<>());
  }

  static Write ofTunings(Map<String, Tuning> tunings) {
    return new Write(
        Set.copyOf(tunings.keySet()),
        new TreeMap<>(tunings),
        List.of(),
        List.of(),
        Set.of(),
        new CompletableFuture<>());
  }

  static Write ofLasers(Collection<String> ids, boolean on) {
    return new Write(
        on ? Set.of() : Set.copyOf(ids),
        Map.of(),
        List.of(),
        List.of(),
        on ? Set.copyOf(ids) : Set.of(),
        new CompletableFuture<>());
  }

  Set<String> transceivers() {
    return on.isEmpty() ? off : on;
  }
}
