package org.mixgrid.intent.state;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.intent.Carrier;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.network.Link;
import org.mixgrid.intent.model.Bands;
import org.mixgrid.intent.model.Deployment;
import org.mixgrid.resource.ResourceManager;
import org.mixgrid.resource.Resources;
import org.mixgrid.topology.Topology;

/** Everything that holds or claims resources, kept in step with the resources themselves. */
final class Deployments {
  private static final class Entry {
    Lightpath lightpath;
    Phase phase;
    @Nullable CompletableFuture<Void> retired;
    Instant litAt = Instant.EPOCH;

    Entry(Lightpath lightpath, Phase phase) {
      this.lightpath = lightpath;
      this.phase = phase;
    }
  }

  private final Map<Deployment, Entry> entries = new LinkedHashMap<>();
  private final Set<Deployment> lingering = new HashSet<>();
  private final List<Collection<Deployment>> watchers = new ArrayList<>();

  /** The channels on each device that Mixgrid did not create. */
  private final Map<String, List<MediaChannel>> foreign = new HashMap<>();

  private final Map<String, List<Carrier>> keptByIntent = new HashMap<>();
  private final InstantSource clock;
  private ResourceManager resources;

  Deployments(Topology topology, InstantSource clock) {
    this.clock = clock;
    resources = new ResourceManager(topology);
  }

  Resources resources() {
    return resources;
  }

  boolean isFreeFor(Deployment deployment) {
    return resources.isFreeFor(deployment.intent(), deployment.lightpath());
  }

  /** It claims its resources in the phase {@link Phase#CLAIMED}, and else holds them. */
  void add(Deployment deployment, Phase phase) {
    Entry entry = new Entry(deployment.lightpath(), phase);
    enter(deployment, entry);
    entries.put(deployment, entry);
    for (Collection<Deployment> watcher : watchers) {
      watcher.add(deployment);
    }
  }

  private void enter(Deployment deployment, Entry entry) {
    if (entry.phase == Phase.CLAIMED) {
      resources.claim(deployment.intent(), entry.lightpath);
    } else {
      resources.reserve(deployment.intent(), entry.lightpath);
    }
  }

  @Nullable Phase phase(Deployment deployment) {
    Entry entry = entries.get(deployment);
    return entry == null ? null : entry.phase;
  }

  /** From {@link Phase#CLAIMED}, the resources must be free for it. */
  void advance(Deployment deployment, Phase phase) {
    Entry entry = entries.get(deployment);
    if (entry == null) {
      return;
    }
    if (entry.phase == Phase.CLAIMED) {
      resources.reserve(deployment.intent(), entry.lightpath);
      resources.unclaim(deployment.intent(), entry.lightpath);
    }
    if (phase == Phase.LIVE && entry.phase != Phase.LIVE) {
      entry.litAt = clock.instant();
    }
    entry.phase = phase;
  }

  /** It goes on holding its slots, and its units at the nodes that have not confirmed. */
  void linger(Deployment deployment, Set<String> unconfirmed) {
    Entry entry = entries.get(deployment);
    if (entry != null) {
      entry.phase = Phase.LINGERING;
      entry.lightpath = resources.releaseUnits(entry.lightpath, unconfirmed);
      lingering.add(deployment);
      endRetirement(entry);
    }
  }

  /** Keeps exactly these carriers' units for an intent. */
  void keep(String intent, List<Carrier> carriers) {
    if (!carriers.isEmpty() || !keptByIntent.isEmpty()) {
      resources.unkeep(intent, keptByIntent.getOrDefault(intent, List.of()));
      resources.keep(intent, carriers);
      keptByIntent.compute(intent, (key, old) -> carriers.isEmpty() ? null : carriers);
    }
  }

  @Nullable Instant litAt(Deployment deployment) {
    Entry entry = entries.get(deployment);
    return entry == null || entry.phase != Phase.LIVE ? null : entry.litAt;
  }

  void remove(Deployment deployment) {
    Entry entry = entries.remove(deployment);
    if (entry == null) {
      return;
    }
    if (entry.phase == Phase.CLAIMED) {
      resources.unclaim(deployment.intent(), entry.lightpath);
    } else {
      resources.release(deployment.intent(), entry.lightpath);
    }
    lingering.remove(deployment);
    endRetirement(entry);
  }

  private static void endRetirement(Entry entry) {
    if (entry.retired != null) {
      entry.retired.complete(null);
    }
  }

  /** Ends when a deployment is gone, or is known to linger. */
  CompletableFuture<Void> retirement(Deployment deployment) {
    Entry entry = entries.get(deployment);
    if (entry == null || entry.phase != Phase.RETIRING) {
      return completedFuture(null);
    }
    entry.retired = requireNonNullElse(entry.retired, new CompletableFuture<>());
    return entry.retired;
  }

  boolean lingers(String intent) {
    return lingering.stream().anyMatch(deployment -> deployment.intent().equals(intent));
  }

  Lightpath lightpath(Deployment deployment) {
    Entry entry = entries.get(deployment);
    return entry == null ? deployment.lightpath() : entry.lightpath;
  }

  Map<Deployment, Phase> phases() {
    Map<Deployment, Phase> phases = new LinkedHashMap<>();
    entries.forEach((deployment, entry) -> phases.put(deployment, entry.phase));
    return phases;
  }

  /** Each deployment that is added from now on goes into the collection too. */
  void watch(Collection<Deployment> watcher) {
    watchers.add(watcher);
  }

  @SuppressWarnings("ReferenceEquality") // Two watchers may well hold the same.
  void unwatch(Collection<Deployment> watcher) {
    watchers.removeIf(each -> each == watcher);
  }

  void carryOver(Topology topology, Map<Deployment, Lightpath> survivors) {
    ResourceManager earlier = resources;
    resources = new ResourceManager(topology);
    resources.inheritHistory(earlier);
    entries.keySet().retainAll(survivors.keySet());
    lingering.retainAll(survivors.keySet());
    // Holders first, since a claim may lie on what another still holds.
    for (boolean claims : List.of(false, true)) {
      entries.forEach(
          (deployment, entry) -> {
            if ((entry.phase == Phase.CLAIMED) == claims) {
              // It may have given up units since the new network was checked.
              entry.lightpath =
                  new Lightpath(
                      requireNonNull(survivors.get(deployment)).segments(),
                      entry.lightpath.carriers());
              enter(deployment, entry);
            }
          });
    }
    keptByIntent.forEach(resources::keep);
    withholdForeignSlots(topology);
  }

  void noteForeign(String node, List<MediaChannel> channels, Topology topology) {
    if (!channels.equals(foreign.getOrDefault(node, List.of()))) {
      foreign.put(node, channels);
      withholdForeignSlots(topology);
    }
  }

  private void withholdForeignSlots(Topology topology) {
    foreign.keySet().removeIf(node -> topology.findNode(node) < 0);
    for (int number = 0; number < topology.linkCount(); number++) {
      Link link = topology.link(number);
      BitSet slots = new BitSet();
      Stream.of(link.from(), link.to())
          .flatMap(node -> foreign.getOrDefault(node, List.of()).stream())
          .filter(channel -> channel.in().equals(link.id()) || channel.out().equals(link.id()))
          .forEach(channel -> slots.or(Bands.touchedSlots(channel, link)));
      resources.setForeign(number, slots);
    }
  }
}
