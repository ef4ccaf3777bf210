package org.mixgrid.rest;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.mixgrid.api.event.Event;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentState;
import org.mixgrid.api.network.LinkStatus;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;

/** The controller's figures in Prometheus's text format. */
final class Metrics {
  static final String TYPE = "text/plain; version=0.0.4; charset=utf-8";

  private final StringBuilder text = new StringBuilder();

  private Metrics() {}

  static String of(Services services) {
    Metrics metrics = new Metrics();
    List<Intent> intents = services.intents().intents(null, Integer.MAX_VALUE);
    List<LinkStatus> links = services.network().links(null, Integer.MAX_VALUE);
    Map<Event.Type, Long> events = services.events().counts();
    metrics.family(
        "mixgrid_intents",
        "gauge",
        "Intents by state.",
        "state",
        List.of(IntentState.values()),
        IntentState::name,
        state -> (double) intents.stream().filter(intent -> intent.state() == state).count());
    metrics.family(
        "mixgrid_events_total",
        "counter",
        "Changes since the start.",
        "type",
        events.entrySet(),
        entry -> Words.of(entry.getKey()),
        entry -> entry.getValue().doubleValue());
    metrics.family(
        "mixgrid_blocked_total",
        "counter",
        "Blocked requests since the start.",
        "reason",
        services.intents().blockedCounts().entrySet(),
        entry -> Words.of(entry.getKey()),
        entry -> entry.getValue().doubleValue());
    metrics.family(
        "mixgrid_link_up",
        "gauge",
        "1 if the link is up.",
        "link",
        links,
        link -> link.link().id(),
        link -> link.up() ? 1 : 0);
    metrics.family(
        "mixgrid_link_utilisation",
        "gauge",
        "Held slots over unreserved slots.",
        "link",
        links,
        link -> link.link().id(),
        LinkStatus::utilisation);
    metrics.family(
        "jvm_memory_used_bytes",
        "gauge",
        "Memory in use.",
        "area",
        List.of(Runtime.getRuntime()),
        runtime -> "heap",
        runtime -> (double) (runtime.totalMemory() - runtime.freeMemory()));
    return metrics.text.toString();
  }

  private <T> void family(
      String name,
      String type,
      String help,
      String label,
      Collection<T> items,
      Function<T, String> labelOf,
      ToDoubleFunction<T> valueOf) {
    text.append("# HELP %s %s\n# TYPE %1$s %s\n".formatted(name, help, type));
    for (T item : items) {
      String escaped =
          labelOf.apply(item).replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
      text.append(
          "%s{%s=\"%s\"} %s\n"
              .formatted(name, label, escaped, Numbers.plain(valueOf.applyAsDouble(item))));
    }
  }
}
