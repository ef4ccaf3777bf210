package org.mixgrid.rest;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.mixgrid.api.device.TransceiverReading;
import org.mixgrid.api.event.Event;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentState;
import org.mixgrid.api.intent.Signal;
import org.mixgrid.api.network.Alarm;
import org.mixgrid.api.network.LinkStatus;
import org.mixgrid.api.network.TransceiverStatus;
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
    metrics.addEquipment(services, intents);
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

  private void addEquipment(Services services, List<Intent> intents) {
    List<Alarm> alarms = services.network().alarms();
    family(
        "mixgrid_alarms",
        "gauge",
        "Alarms by cause.",
        "cause",
        List.of(Alarm.Cause.values()),
        Words::of,
        cause -> (double) alarms.stream().filter(alarm -> alarm.cause() == cause).count());
    family(
        "mixgrid_intent_signals",
        "gauge",
        "Intents by signal.",
        "signal",
        List.of(Signal.values()),
        Words::of,
        signal -> (double) intents.stream().filter(intent -> intent.signal() == signal).count());
    family(
        "mixgrid_transceivers_free",
        "gauge",
        "Transceivers that no intent has.",
        "node",
        services.network().transceivers().stream()
            .collect(
                Collectors.groupingBy(
                    TransceiverStatus::node,
                    LinkedHashMap::new,
                    Collectors.summingInt(each -> each.intent() == null ? 1 : 0)))
            .entrySet(),
        Map.Entry::getKey,
        Map.Entry::getValue);
    Map<String, List<TransceiverReading>> readings = services.devices().lastReadings();
    for (TransceiverReading.Figure figure : TransceiverReading.Figure.values()) {
      String name = "mixgrid_transceiver_" + figure.name().toLowerCase(Locale.ROOT);
      heading(name, "gauge", "As the transceiver last reported it.");
      readings.forEach(
          (node, all) ->
              all.forEach(
                  each ->
                      Optional.ofNullable(each.figures().get(figure))
                          .ifPresent(
                              value ->
                                  sample(
                                      name,
                                      label("node", node) + "," + label("transceiver", each.id()),
                                      value))));
    }
  }

  private <T> void family(
      String name,
      String type,
      String help,
      String label,
      Collection<T> items,
      Function<T, String> labelOf,
      ToDoubleFunction<T> valueOf) {
    heading(name, type, help);
    items.forEach(
        item -> sample(name, label(label, labelOf.apply(item)), valueOf.applyAsDouble(item)));
  }

  private void heading(String name, String type, String help) {
    text.append("# HELP %s %s\n# TYPE %1$s %s\n".formatted(name, help, type));
  }

  private void sample(String name, String labels, double value) {
    text.append(name + "{" + labels + "} " + Numbers.plain(value) + "\n");
  }

  private static String label(String name, String value) {
    return name
        + "=\""
        + value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n")
        + "\"";
  }
}
