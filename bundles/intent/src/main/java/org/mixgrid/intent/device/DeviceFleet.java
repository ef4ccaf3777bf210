package org.mixgrid.intent.device;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.NotFoundException;
import org.mixgrid.api.device.DeviceConnection;
import org.mixgrid.api.device.DeviceDriver;
import org.mixgrid.api.device.DeviceService;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.device.DeviceStatus;
import org.mixgrid.api.device.Fault;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.intent.model.Deployment;
import org.mixgrid.intent.model.DeviceHealth;
import org.mixgrid.topology.DeviceSpecs;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The agent of each node. */
public final class DeviceFleet implements DeviceService, DeviceReader, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(DeviceFleet.class);

  private final Collection<DeviceDriver> drivers;
  private final Duration timeLimit;
  private final Surroundings around;
  private final Set<String> silent = ConcurrentHashMap.newKeySet();

  // Both are replaced whole, and are in the network's order.
  private volatile Map<String, DeviceAgent> agents = Map.of();
  private volatile List<DeviceAgent> remote = List.of();

  /** The drivers are read whenever a network is loaded, so the collection may grow. */
  public DeviceFleet(Collection<DeviceDriver> drivers, Duration timeLimit, Surroundings around) {
    this.drivers = drivers;
    this.timeLimit = timeLimit;
    this.around = around;
  }

  /** Refuses a network that has a node which no driver can serve. */
  public void check(Network network) {
    for (DeviceSpec spec : DeviceSpecs.of(network, timeLimit)) {
      String place = "node \"" + spec.node().id() + "\": device";
      try {
        driver(spec.node()).check(spec);
      } catch (InvalidInputException e) {
        throw e.at(place);
      } catch (Throwable thrown) {
        throw new InvalidInputException(place + ": " + DriverGuard.describe(thrown), thrown);
      }
    }
  }

  /** Opens the devices of a checked network, and closes the others. */
  public void connect(Network network) {
    Map<String, DeviceAgent> left = new HashMap<>(agents);
    Map<String, DeviceAgent> connected = new LinkedHashMap<>();
    for (DeviceSpec spec : DeviceSpecs.of(network, timeLimit)) {
      DeviceAgent agent = left.remove(spec.node().id());
      if (agent == null) {
        agent = new DeviceAgent(driver(spec.node()), spec, around, silent);
      } else if (!agent.spec().equals(spec)) {
        agent.reopen(driver(spec.node()), spec);
      }
      connected.put(spec.node().id(), agent);
    }
    agents = connected;
    remote =
        connected.values().stream()
            .filter(agent -> !agent.spec().node().driver().equals(DeviceDriver.EMULATED))
            .toList();
    silent.retainAll(connected.keySet());
    left.values().forEach(agent -> around.executor().execute(agent::close));
  }

  /** For a stored deployment, which the next repair puts on its devices if need be. */
  public void adopt(Deployment deployment) {
    deployment.nodes().forEach(node -> agent(node).adopt(deployment));
  }

  /** Call this when the agents know what their devices must have. */
  public void repairOnReconnecting() {
    agents.values().forEach(DeviceAgent::repairOnReconnecting);
  }

  /** Repairs every device. The future never fails: the audit reports what could not be repaired. */
  public CompletableFuture<Void> repairAll() {
    return CompletableFuture.allOf(
            agents.values().stream().map(DeviceAgent::repair).toArray(CompletableFuture<?>[]::new))
        .exceptionally(failure -> null);
  }

  /** Starts to put deployments on their devices, all at once. */
  public Making make(List<Deployment> deployments) {
    return new Making(Stop.of(deployments, this));
  }

  /** Starts to take deployments off their devices, all at once. */
  public Breaking remove(List<Deployment> deployments) {
    return new Breaking(Stop.of(deployments, this));
  }

  /** The nodes that are not emulated in this process. */
  public List<String> remoteNodes() {
    return remote.stream().map(DeviceAgent::node).toList();
  }

  public DeviceHealth health() {
    if (remote.isEmpty() && silent.isEmpty()) {
      return DeviceHealth.ALL_WELL;
    }
    Map<String, String> unreachable = new TreeMap<>();
    for (DeviceAgent agent : remote) {
      DeviceConnection connection = agent.connection();
      if (connection.state() == DeviceConnection.State.UNREACHABLE) {
        unreachable.put(agent.node(), requireNonNullElse(connection.detail(), "no connection"));
      }
    }
    return new DeviceHealth(unreachable, Set.copyOf(silent));
  }

  @Override
  public DeviceStatus device(String id) {
    return agent(id).status().join();
  }

  @Override
  public List<DeviceStatus> devices(@Nullable String after, int limit) {
    Map<String, DeviceAgent> all = agents;
    if (after != null && !all.containsKey(after)) {
      throw new InvalidInputException("after: there is no node \"" + after + "\"");
    }
    List<CompletableFuture<DeviceStatus>> reads =
        all.values().stream()
            .dropWhile(agent -> after != null && !agent.node().equals(after))
            .skip(after == null ? 0 : 1)
            .limit(limit)
            .map(DeviceAgent::status)
            .toList();
    return reads.stream().map(CompletableFuture::join).toList();
  }

  @Override
  public List<DeviceStatus> readAll() {
    return devices(null, Integer.MAX_VALUE);
  }

  @Override
  public void inject(String id, Fault fault, String user) {
    DeviceAgent agent = agent(id);
    agent.inject(fault);
    LOG.info("{} set the fault of device \"{}\" to {}", user, id, fault);
    if (fault == Fault.NONE) {
      // The first may be one that began during the fault.
      agent
          .repair()
          .exceptionally(failure -> null)
          .thenComposeAsync(done -> agent.repair(), around.executor())
          .exceptionally(failure -> null)
          .join();
    }
  }

  @Override
  public void close() {
    agents.values().forEach(DeviceAgent::close);
  }

  DeviceAgent agent(String node) {
    DeviceAgent agent = agents.get(node);
    if (agent == null) {
      throw new NotFoundException("device", node);
    }
    return agent;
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
