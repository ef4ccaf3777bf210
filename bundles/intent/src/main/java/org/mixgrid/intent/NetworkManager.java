package org.mixgrid.intent;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.NotFoundException;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.LinkStatus;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.NetworkService;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Shows and replaces the network. */
final class NetworkManager implements NetworkService {
  private static final Logger LOG = LoggerFactory.getLogger(NetworkManager.class);

  private final Ledger ledger;
  private final DeviceFleet fleet;

  NetworkManager(Ledger ledger, DeviceFleet fleet) {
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
    synchronized (ledger) {
      if (!ledger.openScopes.isEmpty()) {
        throw new ConflictException(
            ledger.openScopes.iterator().next().name()
                + " is running on this network; stop it first");
      }
      new NetworkChange(ledger, network).applyTo(ledger);
      fleet.connect(network);
    }
    fleet.repairAll().join();
    LOG.info(
        "{} loaded a network of {} nodes and {} links",
        user,
        network.nodes().size(),
        network.links().size());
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
