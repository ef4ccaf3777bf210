package org.mixgrid.api.event;

import java.time.Duration;
import java.util.List;
import java.util.Map;

/** The latest events. Readers fetch them at their own pace, so none can hold up the controller. */
public interface EventService {
  long lastId();

  /**
   * The events that follow {@code id}; a reset if they are forgotten; none if {@code patience}
   * passes first.
   */
  List<Event> after(long id, Duration patience) throws InterruptedException;

  /** How many events of each type there have been since the controller started. */
  Map<Event.Type, Long> counts();

  /**
   * Some of the latest events, in order. Installs and withdrawals, however many, do not crowd out
   * the others.
   */
  default List<Event> recent() {
    return List.of();
  }
}
