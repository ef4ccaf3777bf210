package org.mixgrid.intent;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Segment;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.pce.Watchlist;
import org.mixgrid.resource.ResourceManager;
import org.mixgrid.topology.Topology;

/** Carries deployments over to a new network, or says why one cannot survive it. */
final class Replacement {
  private final Topology before;
  private final Topology after;
  private final ResourceManager resources;
  private final Map<Deployment, Lightpath> survivors = new LinkedHashMap<>();

  /**
   * Changes nothing until {@link #applyTo}.
   *
   * @throws ConflictException naming an intent that cannot survive
   */
  Replacement(Ledger ledger, Network network) {
    before = ledger.topology;
    after = new Topology(network).withLinksDown(before.linksDown());
    resources = new ResourceManager(after);
    resources.inheritHistory(ledger.resources);
    for (IntentRecord record : ledger.wanting) {
      if (after.findNode(record.request.source()) < 0
          || after.findNode(record.request.destination()) < 0) {
        throw new ConflictException(
            "intent \""
                + record.key
                + "\" cannot survive this change: one of its ends would be gone");
      }
    }
    for (Deployment deployment : ledger.deployments) {
      try {
        Lightpath lightpath = carryOver(deployment);
        resources.reserve(deployment.intent, lightpath);
        survivors.put(deployment, lightpath);
      } catch (ConflictException e) {
        // Leftovers on a dead device must not prevent its removal from the network.
        if (deployment.phase != Deployment.Phase.LINGERING) {
          throw new ConflictException(
              "intent \"%s\" cannot survive this change: %s"
                  .formatted(deployment.intent, e.getMessage()));
        }
      }
    }
  }

  Set<String> linksDown() {
    return after.linksDown();
  }

  /** A segment with the lengths that its links have in a topology. */
  static Segment measured(Segment segment, Topology topology) {
    long length =
        segment.links().stream()
            .mapToLong(window -> topology.length(topology.arc(window.link(), window.from())))
            .sum();
    return new Segment(
        segment.nodes(),
        Topology.kmOf(length),
        segment.format(),
        segment.reachKm(),
        segment.links(),
        segment.conversions());
  }

  void applyTo(Ledger ledger) {
    ledger.topology = after;
    ledger.resources = resources;
    ledger.watchlist = new Watchlist(after);
    ledger.deployments.retainAll(survivors.keySet());
    survivors.forEach((deployment, lightpath) -> deployment.lightpath = lightpath);
    ledger.withholdForeignSlots();
  }

  private Lightpath carryOver(Deployment deployment) {
    if (before.isBidirectional() != after.isBidirectional()) {
      throw new ConflictException(
          "lightpaths would change between bidirectional and unidirectional");
    }
    Lightpath lightpath =
        new Lightpath(deployment.lightpath.segments().stream().map(this::remeasure).toList());
    deployment.channelsByNode.forEach(
        (node, channels) -> {
          if (before.isFlex(before.findNode(node))
              && !after.isFlex(after.findNode(node))
              && !(channels.stream().allMatch(Replacement::isOneChannel)
                  && holdsWholeChannelsAt(node, lightpath))) {
            throw new ConflictException(
                "node \"" + node + "\" would be fixed, and its channels are off the 50 GHz grid");
          }
        });
    return lightpath;
  }

  private Segment remeasure(Segment segment) {

    for (int hop = 0; hop < segment.links().size(); hop++) {
      String id = segment.links().get(hop).link();
      int link = after.findLink(id);
      if (link < 0) {
        throw new ConflictException("link \"" + id + "\" would be gone");
      }
      if (!Set.of(after.link(link).from(), after.link(link).to())
          .containsAll(segment.nodes().subList(hop, hop + 2))) {
        throw new ConflictException("link \"" + id + "\" would join other nodes");
      }
    }
    Segment changed = measured(segment, after);
    if (segment.withinReach() && !changed.withinReach()) {
      throw new ConflictException(
          "%s reaches %s km, and would have to cross %s km"
              .formatted(segment.format(), segment.reachKm(), changed.km()));
    }
    return changed;
  }

  private boolean holdsWholeChannelsAt(String node, Lightpath lightpath) {
    return lightpath.links().stream()
        .filter(
            window ->
                window.from().equals(node)
                    || after
                        .link(after.findLink(window.link()))
                        .opposite(window.from())
                        .equals(node))
        .allMatch(window -> window.heldSlots() % SlotRange.SLOTS_PER_CHANNEL == 0);
  }

  private static boolean isOneChannel(MediaChannel channel) {
    long width = SlotRange.SLOT_MHZ * SlotRange.SLOTS_PER_CHANNEL;
    return channel.upperMHz() - channel.lowerMHz() == width
        && (channel.lowerMHz() - SlotRange.ORIGIN_MHZ) % width == 0;
  }
}
