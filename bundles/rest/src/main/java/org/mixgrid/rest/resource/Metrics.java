package org.mixgrid.rest.resource;

import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import io.prometheus.metrics.model.snapshots.CounterSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot;
import io.prometheus.metrics.model.snapshots.Labels;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.ws.rs.core.StreamingOutput;
import org.mixgrid.api.device.TransceiverReading;
import org.mixgrid.api.intent.Intent;
import org.mixgrid.api.intent.IntentState;
import org.mixgrid.api.intent.Signal;
import org.mixgrid.api.network.Alarm;
import org.mixgrid.api.network.LinkStatus;
import org.mixgrid.api.network.TransceiverStatus;
import org.mixgrid.formats.Words;

/**
 * The controller's figures for Prometheus: those of the moment, and what other bundles have
 * registered.
 */
final class Metrics {
  static final String TYPE = PrometheusTextFormatWriter.CONTENT_TYPE;

  private final MetricSnapshots.Builder all = MetricSnapshots.builder();

  private Metrics() {}

  static StreamingOutput of(Services services) {
    Metrics metrics = new Metrics();
    List<Intent> intents = services.intents().intents(null, Integer.MAX_VALUE);
    List<LinkStatus> links = services.network().links(null, Integer.MAX_VALUE);
    metrics.gauge(
        "mixgrid_intents",
        "Intents by state.",
        "state",
        count(intents, Intent::state, IntentState.values(), IntentState::name));
    metrics.counter(
        "mixgrid_events", "Changes since the start.", "type", services.events().counts());
    metrics.counter(
        "mixgrid_blocked",
        "Blocked requests since the start.",
        "reason",
        services.intents().blockedCounts());
    metrics.gauge(
        "mixgrid_link_up",
        "1 if the link is up.",
        "link",
        links.stream()
            .collect(Collectors.toMap(link -> link.link().id(), link -> link.up() ? 1 : 0)));
    metrics.gauge(
        "mixgrid_link_utilisation",
        "Held slots over unreserved slots.",
        "link",
        links.stream()
            .collect(Collectors.toMap(link -> link.link().id(), LinkStatus::utilisation)));
    metrics.gauge(
        "mixgrid_alarms",
        "Alarms by cause.",
        "cause",
        count(services.network().alarms(), Alarm::cause, Alarm.Cause.values(), Words::of));
    metrics.gauge(
        "mixgrid_intent_signals",
        "Intents by signal.",
        "signal",
        count(intents, Intent::signal, Signal.values(), Words::of));
    metrics.gauge(
        "mixgrid_transceivers_free",
        "Transceivers that no intent has.",
        "node",
        services.network().transceivers().stream()
            .collect(
                Collectors.groupingBy(
                    TransceiverStatus::node,
                    Collectors.summingInt(each -> each.intent() == null ? 1 : 0))));
    metrics.addReadings(services.devices().lastReadings());
    metrics.gauge(
        "jvm_memory_used_bytes",
        "Memory in use.",
        "area",
        Map.of("heap", Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()));
    PrometheusRegistry.defaultRegistry.scrape().forEach(metrics.all::metricSnapshot);
    MetricSnapshots snapshots = metrics.all.build();
    return out -> PrometheusTextFormatWriter.create().write(out, snapshots);
  }

  /** With a zero for each kind that none has. */
  private static <T, K> Map<String, Long> count(
      List<T> items, Function<T, K> kindOf, K[] kinds, Function<K, String> name) {
    return Stream.of(kinds)
        .collect(
            Collectors.toMap(
                name, kind -> items.stream().map(kindOf).filter(kind::equals).count()));
  }

  private void addReadings(Map<String, List<TransceiverReading>> readings) {
    for (TransceiverReading.Figure figure : TransceiverReading.Figure.values()) {
      GaugeSnapshot.Builder gauge =
          GaugeSnapshot.builder()
              .name("mixgrid_transceiver_" + figure.name().toLowerCase(Locale.ROOT))
              .help("As the transceiver last reported it.");
      readings.forEach(
          (node, ofNode) ->
              ofNode.forEach(
                  each ->
                      Optional.ofNullable(each.figures().get(figure))
                          .ifPresent(
                              value ->
                                  gauge.dataPoint(
                                      point(
                                          Labels.of("node", node, "transceiver", each.id()),
                                          value)))));
      all.metricSnapshot(gauge.build());
    }
  }

  private void gauge(String name, String help, String label, Map<String, ? extends Number> values) {
    GaugeSnapshot.Builder gauge = GaugeSnapshot.builder().name(name).help(help);
    values.forEach(
        (key, value) -> gauge.dataPoint(point(Labels.of(label, key), value.doubleValue())));
    all.metricSnapshot(gauge.build());
  }

  private static GaugeSnapshot.GaugeDataPointSnapshot point(Labels labels, double value) {
    return GaugeSnapshot.GaugeDataPointSnapshot.builder().labels(labels).value(value).build();
  }

  private void counter(
      String name, String help, String label, Map<? extends Enum<?>, Long> values) {
    CounterSnapshot.Builder counter = CounterSnapshot.builder().name(name).help(help);
    values.forEach(
        (key, value) ->
            counter.dataPoint(
                CounterSnapshot.CounterDataPointSnapshot.builder()
                    .labels(Labels.of(label, Words.of(key)))
                    .value(value.doubleValue())
                    .build()));
    all.metricSnapshot(counter.build());
  }
}
