package org.mixgrid.intent;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import org.mixgrid.api.device.DeviceException;

/**
 * Puts deployments on their devices and takes them off, all devices at once. Call it without the
 * ledger's lock.
 */
final class Provisioner {
  /** The devices that failed to add each deployment, in the order of its route. */
  record Failures(Map<Deployment, Map<DeviceAgent, DeviceException>> byDeployment) {
    static final Failures NONE = new Failures(Map.of());

    Optional<DeviceException> first(List<Deployment> among) {
      return byDeployment.isEmpty()
          ? Optional.empty()
          : among.stream().flatMap(deployment -> of(deployment).values().stream()).findFirst();
    }

    private Map<DeviceAgent, DeviceException> of(Deployment deployment) {
      return byDeployment.getOrDefault(deployment, Map.of());
    }
  }

  /** One intent at one device, which gets it as one change. */
  private record Stop(String intent, DeviceAgent agent) {}

  private final Ledger ledger;
  private final DeviceFleet fleet;
  private final Executor executor;

  Provisioner(Ledger ledger, DeviceFleet fleet, Executor executor) {
    this.ledger = ledger;
    this.fleet = fleet;
    this.executor = executor;
  }

  /** Configures every device. The caller retires the deployments that failed. */
  Failures install(List<Deployment> deployments) {
    Map<Stop, List<Deployment>> stops = stops(deployments);
    Map<Stop, CompletableFuture<Void>> answers = new HashMap<>();
    stops.forEach((stop, there) -> answers.put(stop, stop.agent.add(there)));
    Map<Deployment, Map<DeviceAgent, DeviceException>> failures = new HashMap<>();
    stops.forEach(
        (stop, there) -> {
          try {
            requireNonNull(answers.get(stop)).join();
          } catch (CompletionException e) {
            there.forEach(
                deployment ->
                    failures
                        .computeIfAbsent(deployment, unused -> new LinkedHashMap<>())
                        .put(stop.agent, stop.agent.explain(e)));
          }
        });
    return new Failures(failures);
  }

  /** Removes the channels. The slots are freed now, or later when the last device confirms. */
  void retire(List<Deployment> deployments, Failures failures) {
    synchronized (ledger) {
      deployments.forEach(deployment -> deployment.phase = Deployment.Phase.RETIRING);
    }
    List<CompletableFuture<Void>> attempts = new ArrayList<>();
    Map<Deployment, List<CompletableFuture<Void>>> gone = new HashMap<>();
    stops(deployments)
        .forEach(
            (stop, there) -> {
              DeviceException failure = failures.of(there.get(0)).get(stop.agent);
              if (failure != null && failure.isRefusal()) {
                there.forEach(stop.agent::forget);
                return;
              }
              DeviceAgent.Removal removal = stop.agent.remove(there);
              there.forEach(
                  deployment ->
                      gone.computeIfAbsent(deployment, unused -> new ArrayList<>())
                          .add(removal.gone()));
              // A device that has just used up its time limit is not waited for again.
              if (!stop.agent.isSilent()) {
                attempts.add(removal.attempt());
              }
            });
    all(attempts).exceptionally(failure -> null).join();
    deployments.forEach(
        deployment -> freeWhen(deployment, all(gone.getOrDefault(deployment, List.of()))));
  }

  private Map<Stop, List<Deployment>> stops(List<Deployment> deployments) {
    Map<Stop, List<Deployment>> stops = new LinkedHashMap<>();
    for (Deployment deployment : deployments) {
      for (String node : deployment.channelsByNode.keySet()) {
        stops
            .computeIfAbsent(
                new Stop(deployment.intent, fleet.agent(node)), unused -> new ArrayList<>(2))
            .add(deployment);
      }
    }
    return stops;
  }

  /** A device for which a retired deployment's slots still wait. */
  String unconfirmedAt(Deployment deployment) {
    Set<String> nodes = deployment.channelsByNode.keySet();
    return nodes.stream()
        .filter(node -> fleet.agent(node).hasUnconfirmedRemovals())
        .findFirst()
        .orElse(nodes.iterator().next());
  }

  private void freeWhen(Deployment deployment, CompletableFuture<Void> gone) {
    synchronized (ledger) {
      if (gone.isDone()) {
        ledger.free(deployment);
      } else {
        deployment.phase = Deployment.Phase.LINGERING;
        var unused = gone.thenRunAsync(() -> freeWhen(deployment, gone), executor);
      }
    }
  }

  private static CompletableFuture<Void> all(List<CompletableFuture<Void>> futures) {
    return CompletableFuture.allOf(futures.toArray(CompletableFuture<?>[]::new));
  }
}
