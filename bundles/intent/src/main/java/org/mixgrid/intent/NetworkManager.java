package org.mixgrid.intent;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.NotFoundException;
import org.mixgrid.api.event.Event;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.LinkStatus;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.topology.Topology;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Shows and replaces the network. */
final class NetworkManager implements NetworkService {
  private static final Logger LOG = LoggerFactory.getLogger(NetworkManager.class);

  private final Ledger ledger;
  private final DeviceFleet fleet;
  private final Restorer restorer;

  NetworkManager(Ledger ledger, DeviceFleet fleet, Restorer restorer) {
    this.restorer = restorer;
    this.ledger = ledger;
    this.fleet = fleet;
  }

  @Override
  public Network network() {
    synchronized (ledger) {
      return ledger.topology.network();
    }
  }

  @Override
  public Catalogue catalogue() {
    return ledger.catalogue;
  }

  @Override
  public void replace(Network network, String user) {
    fleet.check(network);
    restorer.turn.lock();
    try {
      synchronized (ledger) {
        if (!ledger.openScopes.isEmpty()) {
          throw new ConflictException(
              ledger.openScopes.iterator().next().name()
                  + " is running on this network; stop it first");
        }
        Replacement replacement = new Replacement(ledger, network);
        // The one write under the lock: no intent may be decided between the check and the switch.
        Store.await(
            ledger.store.write(
                List.of(
                    new Store.NetworkChange(network),
                    new Store.LinkChange(replacement.linksDown())),
                List.of(
                    new Store.NetworkChange(ledger.topology.network()),
                    new Store.LinkChange(ledger.topology.linksDown()))));
        replacement.applyTo(ledger);
        fleet.connect(network);
        fleet.repairOnReconnecting();
        ledger.events.add(Event.Type.NETWORK_REPLACED, network.name(), null);
      }
      LOG.info(
          "{} loaded a network of {} nodes and {} links",
          user,
          network.nodes().size(),
          network.links().size());
      restorer.restore();
    } finally {
      restorer.turn.unlock();
    }
    fleet.repairAll().join();
  }

  @Override
  public boolean replaceIf(Network expected, Network network, String user) {
    restorer.turn.lock();
    try {
      if (!network().equals(expected)) {
        return false;
      }
      replace(network, user);
      return true;
    } finally {
      restorer.turn.unlock();
    }
  }

  @Override
  public LinkStatus setLinkState(String id, boolean up, String user) {
    restorer.turn.lock();
    try {
      if (link(id).up() != up) {
        changeLink(id, up);
        LOG.info("{} set link \"{}\" {}", user, id, up ? "up" : "down");
      }
      restorer.restore();
      return link(id);
    } finally {
      restorer.turn.unlock();
    }
  }

  private void changeLink(String id, boolean up) {
    Topology before;
    synchronized (ledger) {
      before = ledger.topology;
    }
    Set<String> down =
        Stream.concat(before.linksDown().stream(), Stream.of(id))
            .filter(link -> !(up && link.equals(id)))
            .collect(Collectors.toSet());
    Store.await(
        ledger.store.write(
            List.of(new Store.LinkChange(down)),
            List.of(new Store.LinkChange(before.linksDown()))));
    synchronized (ledger) {
      ledger.topology = before.withLinksDown(down);
      ledger.events.add(up ? Event.Type.LINK_UP : Event.Type.LINK_DOWN, id, null);
    }
  }

  @Override
  public boolean isActive() {
    return ledger.store.isLeader();
  }

  @Override
  public LinkStatus link(String id) {
    synchronized (ledger) {
      int link = ledger.topology.findLink(id);
      if (link < 0) {
        throw new NotFoundException("link", id);
      }
      return status(link);
    }
  }

  @Override
  public List<LinkStatus> links(@Nullable String after, int limit) {
    synchronized (ledger) {
      int first = after == null ? 0 : ledger.topology.linkNumber("after", after) + 1;
      return IntStream.range(first, ledger.topology.linkCount())
          .limit(limit)
          .mapToObj(this::status)
          .toList();
    }
  }

  private LinkStatus status(int link) {
    return new LinkStatus(
        ledger.topology.link(link),
        ledger.topology.isUp(link),
        ledger.resources.utilisation(link),
        ledger.resources.holdings(link));
  }
}
