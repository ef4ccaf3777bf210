package org.mixgrid.intent;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.NotFoundException;
import org.mixgrid.api.device.DeviceConnection;
import org.mixgrid.api.device.DeviceDriver;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.topology.DeviceSpecs;

/** The agent of each node. */
final class DeviceFleet implements AutoCloseable {
  private final Collection<DeviceDriver> drivers;
  private final Duration timeLimit;
  private final Executor executor;
  private final Ledger ledger;
  private final Map<String, DeviceAgent> agents = new ConcurrentHashMap<>();
  private volatile List<String> remote = List.of();

  DeviceFleet(
      Collection<DeviceDriver> drivers, Duration timeLimit, Executor executor, Ledger ledger) {
    this.ledger = ledger;
    this.drivers = drivers;
    this.timeLimit = timeLimit;
    this.executor = executor;
  }

  /** Refuses a network that has a node which no driver can serve. */
  void check(Network network) {
    for (DeviceSpec spec : DeviceSpecs.of(network, timeLimit)) {
      try {
        driver(spec.node()).check(spec);
      } catch (InvalidInputException e) {
        throw e.at("node \"" + spec.node().id() + "\": device");
      }
    }
  }

  /** Opens the devices of a checked network, and closes the others. */
  void connect(Network network) {
    Set<String> left = new HashSet<>(agents.keySet());
    for (DeviceSpec spec : DeviceSpecs.of(network, timeLimit)) {
      String id = spec.node().id();
      left.remove(id);
      DeviceAgent agent = agents.get(id);
      if (agent == null) {
        agents.put(
            id, new DeviceAgent(spec, driver(spec.node()).open(spec), timeLimit, executor, ledger));
      } else if (!agent.spec().equals(spec)) {
        agent.reopen(spec, driver(spec.node()));
      }
    }
    for (String id : left) {
      agent(id).close();
      agents.remove(id);
    }
    remote =
        network.nodes().stream()
            .filter(node -> !node.driver().equals(DeviceDriver.EMULATED))
            .map(Node::id)
            .toList();
  }

  /** Call this when the agents know what their devices must have. */
  void repairOnReconnecting() {
    agents.values().forEach(DeviceAgent::repairOnReconnecting);
  }

  /** The nodes that are not emulated in this process. */
  List<String> remoteNodes() {
    return remote;
  }

  /** Why each device that has no connection has none. */
  Map<String, String> unreachable() {
    Map<String, String> reasons = new TreeMap<>();
    for (String node : remote) {
      DeviceConnection connection = agent(node).connection();
      if (connection.state() == DeviceConnection.State.UNREACHABLE) {
        reasons.put(node, requireNonNullElse(connection.detail(), "no connection"));
      }
    }
    return reasons;
  }

  List<String> silentNodes() {
    return agents.entrySet().stream()
        .filter(entry -> entry.getValue().isSilent())
        .map(Map.Entry::getKey)
        .toList();
  }

  DeviceAgent agent(String node) {
    DeviceAgent agent = agents.get(node);
    if (agent == null) {
      throw new NotFoundException("device", node);
    }
    return agent;
  }

  /** Repairs every device. The future never fails: the audit reports what could not be repaired. */
  CompletableFuture<Void> repairAll() {
    return CompletableFuture.allOf(
            agents.values().stream().map(DeviceAgent::repair).toArray(CompletableFuture<?>[]::new))
        .exceptionally(failure -> null);
  }

  @Override
  public void close() {
    agents.values().forEach(DeviceAgent::close);
  }

  private DeviceDriver driver(Node node) {
    String name = node.driver();
    return drivers.stream()
        .filter(driver -> driver.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "driver: \"%s\" is unknown; use one of %s"
                        .formatted(
                            name,
                            drivers.stream()
                                .map(DeviceDriver::name)
                                .sorted()
                                .collect(Collectors.joining(", ")))));
  }
}
