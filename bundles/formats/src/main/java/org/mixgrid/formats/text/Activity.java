package org.mixgrid.formats.text;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.event.Event;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.network.Alarm;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.Fields;

/**
 * One thing that happened, and what it did to intents. It is made from events, by their order and
 * times.
 */
public final class Activity {
  private static final int MOST_ENTRIES = 100;
  private static final int MOST_NAMED = 20;

  /** Events that follow each other more slowly belong to different entries. */
  private static final Duration PAUSE = Duration.ofSeconds(10);

  private static final Set<Event.Type> REQUESTS =
      Set.of(Event.Type.INTENT_INSTALLED, Event.Type.INTENT_WITHDRAWN, Event.Type.INTENT_MOVED);

  private final Event first;
  private final Map<Event.Type, Map<String, Event>> effects = new EnumMap<>(Event.Type.class);
  private final Set<String> alarmedDevices = new TreeSet<>();
  private Instant last;

  private Activity(Event first) {
    this.first = first;
    last = first.time();
  }

  /** The newest first. */
  public static List<Activity> of(List<Event> events) {
    Deque<Activity> entries = new ArrayDeque<>();
    Activity requests = null;
    Activity incident = null;
    for (Event event : events) {
      if (REQUESTS.contains(event.type())) {
        requests = extended(requests, event, entries);
      } else if (event.type().name().startsWith("INTENT")) {
        incident = extended(incident, event, entries);
      } else if (event.alarm() == null) {
        incident = new Activity(event);
        requests = null;
        entries.addFirst(incident);
      }
    }
    List<Activity> newest = entries.stream().limit(MOST_ENTRIES).toList();
    for (Event event : events) {
      Alarm alarm = event.alarm();
      if (alarm != null
          && event.type() == Event.Type.ALARM_RAISED
          && alarm.cause() == Alarm.Cause.CUT) {
        newest.forEach(entry -> entry.noteCut(alarm, event.time()));
      }
    }
    return newest;
  }

  private static Activity extended(@Nullable Activity open, Event event, Deque<Activity> entries) {
    Activity entry = open != null && isSoon(open.last, event.time()) ? open : new Activity(event);
    if (entry != open) {
      entries.addFirst(entry);
    }
    entry.last = event.time();
    entry
        .effects
        .computeIfAbsent(event.type(), type -> new LinkedHashMap<>())
        .put(event.subject(), event);
    return entry;
  }

  private static boolean isSoon(Instant one, Instant other) {
    return Duration.between(one, other).abs().compareTo(PAUSE) <= 0;
  }

  private void noteCut(Alarm alarm, Instant raised) {
    if (first.type() == Event.Type.LINK_DOWN
        && alarm.link().equals(first.subject())
        && isSoon(first.time(), raised)) {
      alarmedDevices.add(alarm.device());
    }
  }

  private String what() {
    return switch (first.type()) {
      case LINK_DOWN ->
          "link "
              + first.subject()
              + (alarmedDevices.isEmpty()
                  ? " was taken down"
                  : " was cut: loss of signal at " + String.join(" and ", alarmedDevices));
      case LINK_UP -> "link " + first.subject() + " is up again";
      case NETWORK_REPLACED -> "the network " + first.subject() + " was loaded";
      case INTENT_REVERTED -> "the wait to restore ended";
      case INTENT_RESTORED, INTENT_FAILED ->
          "intents without a lightpath or a backup were tried again";
      default -> "on request";
    };
  }

  private static String verb(Event.Type type) {
    return Words.of(type).replace("intent-", "");
  }

  /** Why it failed, or where it runs. */
  private static @Nullable String detail(Event event) {
    Intent intent = event.intent();
    return intent == null
        ? null
        : intent.lightpath() != null
            ? String.join(" > ", intent.lightpath().nodes())
            : intent.failure() == null ? null : intent.failure().detail();
  }

  public Fields json() {
    return Fields.of("time", first.time().truncatedTo(ChronoUnit.MILLIS).toString())
        .put("what", what())
        .put(
            "link",
            first.type() == Event.Type.LINK_DOWN || first.type() == Event.Type.LINK_UP
                ? first.subject()
                : null)
        .putEach(
            "effects",
            effects.entrySet(),
            effect ->
                Fields.of("effect", verb(effect.getKey()))
                    .put("count", effect.getValue().size())
                    .put(
                        "intents",
                        effect.getValue().values().stream()
                            .limit(MOST_NAMED)
                            .map(
                                event ->
                                    Fields.of("key", event.subject()).put("detail", detail(event)))
                            .toList()));
  }

  public String text() {
    List<String> lines =
        new ArrayList<>(List.of(first.time().truncatedTo(ChronoUnit.SECONDS) + "  " + what()));
    effects.forEach(
        (type, byKey) -> {
          lines.add(
              "  "
                  + Words.count(byKey.size(), "intent")
                  + " "
                  + verb(type)
                  + ": "
                  + Notices.some(byKey.keySet()));
          if (type == Event.Type.INTENT_FAILED) {
            byKey.values().stream()
                .limit(MOST_NAMED)
                .forEach(event -> lines.add("    " + event.subject() + ": " + detail(event)));
          }
        });
    return lines.stream().map(line -> Words.printable(line) + "\n").collect(Collectors.joining());
  }
}
