package org.mixgrid.intent;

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

  private record Sent(Deployment deployment, DeviceAgent agent, CompletableFuture<Void> answer) {}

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
    List<Sent> sent = new ArrayList<>();
    for (Deployment deployment : deployments) {
      for (String node : deployment.channelsByNode.keySet()) {
        DeviceAgent agent = fleet.agent(node);
        sent.add(new Sent(deployment, agent, agent.add(deployment)));
      }
    }
    Map<Deployment, Map<DeviceAgent, DeviceException>> failures = new HashMap<>();
    for (Sent each : sent) {
      try {
        each.answer.join();
      } catch (CompletionException e) {
        failures
            .computeIfAbsent(each.deployment, unused -> new LinkedHashMap<>())
            .put(each.agent, each.agent.explain(e));
      }
    }
    return new Failures(failures);
  }

  /** Removes the channels. The slots are freed now, or later when the last device confirms. */
  void retire(List<Deployment> deployments, Failures failures) {
    synchronized (ledger) {
      deployments.forEach(deployment -> deployment.phase = Deployment.Phase.RETIRING);
    }
    List<CompletableFuture<Void>> attempts = new ArrayList<>();
    Map<Deployment, CompletableFuture<Void>> allGone = new LinkedHashMap<>();
    for (Deployment deployment : deployments) {
      List<CompletableFuture<Void>> gone = new ArrayList<>();
      for (String node : deployment.channelsByNode.keySet()) {
        DeviceAgent agent = fleet.agent(node);
        DeviceException failure = failures.of(deployment).get(agent);
        if (failure != null && failure.isRefusal()) {
          agent.forget(deployment);
          continue;
        }
        DeviceAgent.Removal removal = agent.remove(deployment);
        gone.add(removal.gone());
        // A device that has just used up its time limit is not waited for again.
        if (!agent.isSilent()) {
          attempts.add(removal.attempt());
        }
      }
      allGone.put(deployment, all(gone));
    }
    all(attempts).exceptionally(failure -> null).join();
    allGone.forEach(this::freeWhen);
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
