package org.mixgrid.intent;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import org.mixgrid.api.device.DeviceException;

/**
 * Puts deployments on their devices and takes them off, all devices at once. Call it without the
 * ledger's lock.
 */
final class Provisioner {
  private final Ledger ledger;
  private final DeviceFleet fleet;
  private final Executor executor;

  Provisioner(Ledger ledger, DeviceFleet fleet, Executor executor) {
    this.ledger = ledger;
    this.fleet = fleet;
    this.executor = executor;
  }

  /**
   * Configures every device. If one fails, the deployment is retired.
   *
   * @throws DeviceException the first failure along the route
   */
  void install(Deployment deployment) {
    Map<DeviceAgent, CompletableFuture<Void>> sent = new LinkedHashMap<>();
    for (String node : deployment.channelsByNode.keySet()) {
      DeviceAgent agent = fleet.agent(node);
      sent.put(agent, agent.add(deployment));
    }
    Map<DeviceAgent, DeviceException> failures = new LinkedHashMap<>();
    sent.forEach(
        (agent, answer) -> {
          try {
            answer.join();
          } catch (CompletionException e) {
            failures.put(agent, agent.explain(e));
          }
        });
    if (!failures.isEmpty()) {
      retire(deployment, failures);
      throw failures.values().iterator().next();
    }
  }

  /** Removes the channels. The slots are freed now, or later when the last device confirms. */
  void retire(Deployment deployment) {
    retire(deployment, Map.of());
  }

  private void retire(Deployment deployment, Map<DeviceAgent, DeviceException> failedToAdd) {
    synchronized (ledger) {
      deployment.phase = Deployment.Phase.RETIRING;
    }
    List<CompletableFuture<Void>> attempts = new ArrayList<>();
    List<CompletableFuture<Void>> gone = new ArrayList<>();
    for (String node : deployment.channelsByNode.keySet()) {
      DeviceAgent agent = fleet.agent(node);
      DeviceException failure = failedToAdd.get(agent);
      if (failure != null && failure.isRefusal()) {
        agent.forget(deployment);
        continue;
      }
      DeviceAgent.Removal removal = agent.remove(deployment);
      gone.add(removal.gone());
      // A device that has just used up its time limit is not waited for again.
      if (failure == null) {
        attempts.add(removal.attempt());
      }
    }
    all(attempts).exceptionally(failure -> null).join();
    freeWhen(all(gone), deployment);
  }

  private void freeWhen(CompletableFuture<Void> gone, Deployment deployment) {
    synchronized (ledger) {
      if (gone.isDone()) {
        ledger.free(deployment);
      } else {
        deployment.phase = Deployment.Phase.LINGERING;
        var unused = gone.thenRunAsync(() -> freeWhen(gone, deployment), executor);
      }
    }
  }

  private static CompletableFuture<Void> all(List<CompletableFuture<Void>> futures) {
    return CompletableFuture.allOf(futures.toArray(CompletableFuture<?>[]::new));
  }
}
