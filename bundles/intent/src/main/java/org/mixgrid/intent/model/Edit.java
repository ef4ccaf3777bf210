package org.mixgrid.intent.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.event.Event;

/**
 * What a change does to one intent. It takes it from {@code before} to {@code between} by making
 * and then breaking, and from there to {@code after} by making again.
 */
public final class Edit {
  private final String key;
  private final @Nullable IntentRecord before;
  private final @Nullable IntentRecord between;
  private final @Nullable IntentRecord after;
  private final Event.@Nullable Type event;

  private Edit(
      String key,
      @Nullable IntentRecord before,
      @Nullable IntentRecord between,
      @Nullable IntentRecord after,
      Event.@Nullable Type event) {
    this.key = key;
    this.before = before;
    this.between = between;
    this.after = after;
    this.event = event;
  }

  /** A new intent. It may use what the other edits of its change release. */
  public static Edit add(IntentRecord added) {
    return new Edit(
        added.key(), null, added.withLit(List.of()), added, Event.Type.INTENT_INSTALLED);
  }

  public static Edit remove(IntentRecord removed) {
    return new Edit(removed.key(), removed, null, null, Event.Type.INTENT_WITHDRAWN);
  }

  /** The new lightpaths are lit before the old ones are touched, so they need free resources. */
  public static Edit makeFirst(
      IntentRecord before, IntentRecord after, Event.@Nullable Type event) {
    return new Edit(before.key(), before, after, after, event);
  }

  /** The old lightpaths go first, so the new ones may use what they held. */
  public static Edit breakFirst(
      IntentRecord before, IntentRecord after, Event.@Nullable Type event) {
    List<Deployment> kept = after.lit().stream().filter(before.lit()::contains).toList();
    if (kept.equals(after.lit())) {
      return new Edit(before.key(), before, after, after, event);
    }
    IntentRecord between = kept.equals(before.lit()) ? before : before.withLit(kept);
    return new Edit(
        before.key(),
        before,
        between.withHome(after.home() != null ? after.home() : before.home()),
        after,
        event);
  }

  public String key() {
    return key;
  }

  /** Absent for a new intent. */
  public @Nullable IntentRecord before() {
    return before;
  }

  /**
   * What the intent is left with if the last lightpaths cannot be made. Absent if it is removed.
   */
  public @Nullable IntentRecord between() {
    return between;
  }

  /** Absent if it is removed. */
  public @Nullable IntentRecord after() {
    return after;
  }

  /** What is announced when it is done. */
  public Event.@Nullable Type event() {
    return event;
  }

  /** Whether it has lightpaths to make after the break. */
  public boolean makesLate() {
    return after != null && !after.equals(between);
  }

  /** Whether a working lightpath stays lit until the new one is. */
  public boolean isHitless() {
    return !makesLate()
        || (before != null && between != null && between.working() == before.working());
  }

  /** The lit lightpaths of one record that another lacks. */
  static void addMissing(
      @Nullable IntentRecord in, @Nullable IntentRecord from, List<Deployment> to) {
    if (in != null) {
      for (Deployment deployment : in.lit()) {
        if (from == null || (from.working() != deployment && from.backup() != deployment)) {
          to.add(deployment);
        }
      }
    }
  }
}
