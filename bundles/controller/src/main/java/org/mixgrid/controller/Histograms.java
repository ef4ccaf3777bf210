package org.mixgrid.controller;

import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import io.prometheus.metrics.model.snapshots.Unit;
import java.time.Duration;
import java.util.stream.Stream;
import org.mixgrid.intent.Timings;

/** A controller's timings, in the registry that {@code /metrics} shows, for as long as it runs. */
final class Histograms implements Timings, AutoCloseable {
  private final Histogram provisioning =
      register(
          "mixgrid_provisioning_seconds", "From a request until its lightpath is lit and stored.");
  private final Histogram restoration =
      register("mixgrid_restoration_seconds", "From a known cut until an intent is lit again.");

  private static Histogram register(String name, String help) {
    return Histogram.builder()
        .name(name)
        .help(help)
        .unit(Unit.SECONDS)
        .withoutExemplars()
        .classicOnly()
        .classicUpperBounds(0.001, 0.005, 0.01, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60)
        .register();
  }

  @Override
  public void provisioned(Duration took) {
    provisioning.observe(Unit.nanosToSeconds(took.toNanos()));
  }

  @Override
  public void restored(Duration took) {
    restoration.observe(Unit.nanosToSeconds(took.toNanos()));
  }

  @Override
  public void close() {
    Stream.of(provisioning, restoration).forEach(PrometheusRegistry.defaultRegistry::unregister);
  }
}
