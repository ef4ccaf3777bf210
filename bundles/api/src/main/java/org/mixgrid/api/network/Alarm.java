package org.mixgrid.api.network;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A line port that has lost its signal.
 *
 * @param link the port's
 * @param since when the controller first saw it
 * @param cutLink the link whose cut explains it, if that is known
 */
public record Alarm(
    String device, String link, Instant since, Cause cause, @Nullable String cutLink) {
  /** What the controller makes of it. */
  public enum Cause {
    /** It has not lasted the hold-off yet. */
    PENDING,
    CUT,
    /** No light is sent into the link, so it tells nothing of the fibre. */
    DARK
  }
}
