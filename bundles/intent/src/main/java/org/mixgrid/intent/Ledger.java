package org.mixgrid.intent;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.UnavailableException;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.intent.IntentState;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Link;
import org.mixgrid.pce.Watchlist;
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

  /** The settled intents that lack a lightpath or a backup. */
  final Set<IntentRecord> wanting = new HashSet<>();

  final EventLog events = new EventLog();
  final Store store;
  Topology topology;
  ResourceManager resources;
  Watchlist watchlist;

  /** The channels on each device that Mixgrid did not create. */
  private final Map<String, List<MediaChannel>> foreign = new HashMap<>();

  Ledger(Topology topology, Catalogue catalogue, Store store) {
    this.store = store;
    this.topology = topology;
    this.catalogue = catalogue;
    resources = new ResourceManager(topology);
    watchlist = new Watchlist(topology);
  }

  /** Reserves a working lightpath and, if there are two, its backup. */
  void reserve(IntentRecord record, List<Lightpath> lightpaths) {
    record.working = reserve(record.key, lightpaths.get(0));
    record.backup = lightpaths.size() > 1 ? reserve(record.key, lightpaths.get(1)) : null;
  }

  Deployment reserve(String intent, Lightpath lightpath) {
    return reserve(
        new Deployment(intent, lightpath, LightpathCompiler.compile(topology, intent, lightpath)));
  }

  Deployment reserve(Deployment deployment) {
    resources.reserve(deployment.intent, deployment.lightpath);
    deployments.add(deployment);
    return deployment;
  }

  /** Ends a change to an intent: what it has now is live. */
  void settle(IntentRecord record) {
    record.busy = false;
    record.state = record.working == null ? IntentState.FAILED : IntentState.INSTALLED;
    record.deployments().forEach(deployment -> deployment.phase = Deployment.Phase.LIVE);
    if (record.lacksALightpath()) {
      wanting.add(record);
    } else {
      wanting.remove(record);
    }
    notifyAll();
  }

  void drop(IntentRecord record) {
    intents.remove(record.key);
    wanting.remove(record);
    notifyAll();
  }

  boolean isCut(IntentRecord record) {
    return !topology.linksDown().isEmpty() && record.deployments().stream().anyMatch(this::isCut);
  }

  boolean isCut(Deployment deployment) {
    return deployment.lightpath.links().stream()
        .anyMatch(window -> topology.linksDown().contains(window.link()));
  }

  void noteForeign(String node, List<MediaChannel> channels) {
    if (!channels.equals(foreign.getOrDefault(node, List.of()))) {
      foreign.put(node, channels);
      withholdForeignSlots();
    }
  }

  void withholdForeignSlots() {
    foreign.keySet().removeIf(node -> topology.findNode(node) < 0);
    for (int number = 0; number < topology.linkCount(); number++) {
      Link link = topology.link(number);
      BitSet slots = new BitSet();
      Stream.of(link.from(), link.to())
          .flatMap(node -> foreign.getOrDefault(node, List.of()).stream())
          .filter(channel -> channel.in().equals(link.id()) || channel.out().equals(link.id()))
          .forEach(channel -> slots.or(Auditor.touchedSlots(channel, link)));
      resources.setForeign(number, slots);
    }
  }

  void free(Deployment deployment) {
    if (deployments.remove(deployment)) {
      resources.release(deployment.intent, deployment.lightpath);
    }
  }

  /** The intent of that key, if there is one once nobody is changing it. */
  @Nullable IntentRecord settled(String key) {
    IntentRecord record = intents.get(key);
    for (; record != null && record.busy; record = intents.get(key)) {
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
