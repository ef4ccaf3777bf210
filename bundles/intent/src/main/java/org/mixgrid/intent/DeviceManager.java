package org.mixgrid.intent;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.DeviceService;
import org.mixgrid.api.device.DeviceStatus;
import org.mixgrid.api.device.Fault;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.network.Node;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads devices for users. */
final class DeviceManager implements DeviceService {
  private static final Logger LOG = LoggerFactory.getLogger(DeviceManager.class);
  private static final Comparator<MediaChannel> BY_FREQUENCY =
      Comparator.comparingLong(MediaChannel::lowerMHz)
          .thenComparing(MediaChannel::in)
          .thenComparing(MediaChannel::out);

  private final Ledger ledger;
  private final DeviceFleet fleet;

  DeviceManager(Ledger ledger, DeviceFleet fleet) {
    this.ledger = ledger;
    this.fleet = fleet;
  }

  @Override
  public DeviceStatus device(String id) {
    return status(fleet.agent(id)).join();
  }

  @Override
  public List<DeviceStatus> devices(@Nullable String after, int limit) {
    List<DeviceAgent> agents;
    synchronized (ledger) {
      int first = after == null ? 0 : ledger.topology.nodeNumber("after", after) + 1;
      agents =
          ledger.topology.network().nodes().stream()
              .skip(first)
              .limit(limit)
              .map(node -> fleet.agent(node.id()))
              .toList();
    }
    List<CompletableFuture<DeviceStatus>> reads =
        agents.stream().map(DeviceManager::status).toList();
    return reads.stream().map(CompletableFuture::join).toList();
  }

  @Override
  public void inject(String id, Fault fault, String user) {
    DeviceAgent agent = fleet.agent(id);
    agent.inject(fault);
    LOG.info("{} set the fault of device \"{}\" to {}", user, id, fault);
    if (fault == Fault.NONE) {
      // The first may be one that began during the fault.
      agent
          .repair()
          .exceptionally(failure -> null)
          .thenCompose(done -> agent.repair())
          .exceptionally(failure -> null)
          .join();
    }
  }

  /** Starts a read that never fails. */
  static CompletableFuture<DeviceStatus> status(DeviceAgent agent) {
    Node node = agent.spec().node();
    String driver = node.driver();
    return agent
        .read()
        .thenApply(
            channels ->
                new DeviceStatus(
                    node,
                    driver,
                    agent.connection(),
                    channels.stream().sorted(BY_FREQUENCY).toList(),
                    null))
        .exceptionally(
            failure ->
                new DeviceStatus(
                    node,
                    driver,
                    agent.connection(),
                    List.of(),
                    agent.explain(failure).getMessage()));
  }
}
