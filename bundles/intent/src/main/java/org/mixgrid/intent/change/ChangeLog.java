package org.mixgrid.intent.change;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.event.Event;
import org.mixgrid.intent.model.IntentRecord;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs what the controller did to an intent of its own accord. */
final class ChangeLog {
  private static final Logger LOG = LoggerFactory.getLogger(ChangeLog.class);

  private static final Map<Event.Type, String> DOERS =
      Map.of(
          Event.Type.INTENT_RESTORED,
          "restoration",
          Event.Type.INTENT_REVERTED,
          "reversion",
          Event.Type.INTENT_MOVED,
          "a move");

  private ChangeLog() {}

  static void note(IntentRecord before, IntentRecord after, Event.@Nullable Type event) {
    if (event != null) {
      LOG.info(
          "{} put intent \"{}\" on {}",
          DOERS.get(event),
          after.key(),
          after.lit().stream().map(each -> each.lightpath().nodes()).toList());
    }
    if (after.failedSince(before)) {
      LOG.warn(
          "intent \"{}\" has no {}: {}",
          after.key(),
          after.working() == null ? "lightpath" : "backup",
          requireNonNull(after.failure()).detail());
    }
  }
}
