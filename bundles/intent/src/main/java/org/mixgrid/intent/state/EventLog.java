package org.mixgrid.intent.state;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.event.Event;
import org.mixgrid.api.event.EventService;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.network.Alarm;

/** A ring of the latest events. */
final class EventLog implements EventService {
  private static final int CAPACITY = 8192;

  private final Event[] ring = new Event[CAPACITY];
  private final Queue<Event> notable = new ArrayDeque<>();
  private final long[] counts = new long[Event.Type.values().length];

  /** From the clock, so that an id from before a restart is never taken for a later event. */
  private final long start = System.currentTimeMillis() * 1000;

  private long last = start;

  void add(Event.Type type, String subject, @Nullable Intent intent) {
    add(type, subject, intent, null, null);
  }

  synchronized void add(
      Event.Type type,
      String subject,
      @Nullable Intent intent,
      @Nullable Boolean hitless,
      @Nullable Alarm alarm) {
    last++;
    Event event = new Event(last, type, subject, intent, hitless, alarm, Instant.now());
    ring[Math.floorMod(last, CAPACITY)] = event;
    if (!isRoutine(event)) {
      notable.add(event);
    }
    if (notable.size() > CAPACITY) {
      notable.remove();
    }
    counts[type.ordinal()]++;
    notifyAll();
  }

  private static boolean isRoutine(Event event) {
    return event.type() == Event.Type.INTENT_INSTALLED
        || event.type() == Event.Type.INTENT_WITHDRAWN;
  }

  @Override
  public synchronized List<Event> recent() {
    return Stream.concat(
            notable.stream(), Stream.of(ring).filter(event -> event != null && isRoutine(event)))
        .sorted(Comparator.comparingLong(Event::id))
        .toList();
  }

  @Override
  public synchronized long lastId() {
    return last;
  }

  @Override
  public synchronized List<Event> after(long id, Duration patience) throws InterruptedException {
    long deadline = System.nanoTime() + patience.toNanos();
    for (long left = patience.toNanos();
        id == last && left > 0;
        left = deadline - System.nanoTime()) {
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
    if (id > last || id < Math.max(start, last - CAPACITY)) {
      return List.of(new Event(last, Event.Type.RESET, "", null));
    }
    return LongStream.rangeClosed(id + 1, last)
        .mapToObj(each -> ring[Math.floorMod(each, CAPACITY)])
        .toList();
  }

  @Override
  public synchronized Map<Event.Type, Long> counts() {
    return Stream.of(Event.Type.values())
        .filter(type -> type != Event.Type.RESET)
        .collect(
            Collectors.toMap(
                type -> type, type -> counts[type.ordinal()], Long::sum, TreeMap::new));
  }
}
