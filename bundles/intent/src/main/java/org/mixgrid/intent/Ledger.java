package org.mixgrid.intent;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.resource.ResourceManager;
import org.mixgrid.topology.Topology;

/**
 * The controller's state: the topology, the held slots and the intents. Callers synchronize on the
 * ledger, and never wait for a device while they hold it.
 */
final class Ledger {
  final Catalogue catalogue;
  final NavigableMap<String, IntentRecord> intents = new TreeMap<>();

  /** Everything that holds slots, whether or not an intent still wants it. */
  final Set<Deployment> deployments = new LinkedHashSet<>();

  final Set<IntentScope> openScopes = new HashSet<>();
  Topology topology;
  ResourceManager resources;

  Ledger(Topology topology, Catalogue catalogue) {
    this.topology = topology;
    this.catalogue = catalogue;
    resources = new ResourceManager(topology);
  }

  Deployment reserve(String intent, Lightpath lightpath) {
    resources.reserve(intent, lightpath);
    Deployment deployment =
        new Deployment(intent, lightpath, LightpathCompiler.compile(topology, intent, lightpath));
    deployments.add(deployment);
    return deployment;
  }

  void free(Deployment deployment) {
    if (deployments.remove(deployment)) {
      resources.release(deployment.intent, deployment.lightpath);
    }
  }

  /** The intent of that key, if there is one once nobody is changing it. */
  @Nullable IntentRecord settled(String key) {
    IntentRecord record = intents.get(key);
    for (; record != null && record.isBusy(); record = intents.get(key)) {
      awaitChange();
    }
    return record;
  }

  /** Gives up the lock until some intent settles. */
  @SuppressWarnings("WaitNotInLoop") // Each caller loops on its own condition.
  void awaitChange() {
    try {
      wait();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new UnavailableException("the request was interrupted", e);
    }
  }
}
