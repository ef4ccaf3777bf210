package org.mixgrid.api.event;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.network.Alarm;

/**
 * One change.
 *
 * @param id one more than the event before it
 * @param subject an intent's key, a link's or a device's id, or the network's name
 * @param intent the intent after the change, if it is one
 * @param hitless for a move or a reversion, whether the working lightpath stayed lit until the new
 *     one was
 */
public record Event(
    long id,
    Type type,
    String subject,
    @Nullable Intent intent,
    @Nullable Boolean hitless,
    @Nullable Alarm alarm,
    Instant time) {
  /** One that happens now. */
  public Event(long id, Type type, String subject, @Nullable Intent intent) {
    this(id, type, subject, intent, null, null, Instant.now());
  }

  /** The kinds of change. */
  public enum Type {
    INTENT_INSTALLED,
    INTENT_WITHDRAWN,
    /** It has another lightpath or backup. */
    INTENT_RESTORED,
    /** It made room for another, or left a link that is drained. */
    INTENT_MOVED,
    INTENT_FAILED,
    LINK_DOWN,
    LINK_UP,
    NETWORK_REPLACED,
    /** Events were missed, so the reader must read the state anew. */
    RESET,
    /** It is back on its home lightpath. */
    INTENT_REVERTED,
    /** An alarm has lasted the hold-off, or has another cause now. */
    ALARM_RAISED,
    ALARM_CLEARED
  }
}
