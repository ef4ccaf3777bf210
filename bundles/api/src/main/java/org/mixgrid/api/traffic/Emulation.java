package org.mixgrid.api.traffic;

import org.jspecify.annotations.Nullable;

/**
 * An emulation as it was when it was read.
 *
 * @param decided requests so far, out of {@code total}; both include the warm-up
 * @param result the figures so far; absent during the warm-up
 * @param error why it failed
 */
public record Emulation(
    String id,
    EmulationRequest request,
    State state,
    long decided,
    long total,
    @Nullable TrafficResult result,
    @Nullable String error) {
  /** An emulation leaves {@code RUNNING} only after it has withdrawn its intents. */
  public enum State {
    RUNNING,
    DONE,
    STOPPED,
    FAILED
  }
}
