package org.mixgrid.intent.device;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;
import static java.util.concurrent.CompletableFuture.completedFuture;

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
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.ConflictException;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.NotFoundException;
import org.mixgrid.api.device.Device;
import org.mixgrid.api.device.DeviceConnection;
import org.mixgrid.api.device.DeviceDriver;
import org.mixgrid.api.device.DeviceService;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.device.DeviceStatus;
import org.mixgrid.api.device.Fault;
import org.mixgrid.api.device.TransceiverReading;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.intent.model.Deployment;
import org.mixgrid.intent.model.DeviceHealth;
import org.mixgrid.intent.model.Plant;
import org.mixgrid.topology.DeviceSpecs;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The devices of every node. */
public final class DeviceFleet implements DeviceService, DeviceReader, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(DeviceFleet.class);

  private final Collection<DeviceDriver> drivers;
  private final Duration timeLimit;
  private final Surroundings around;
  private final Set<Contact> silent = ConcurrentHashMap.newKeySet();

  // Both are replaced whole, and are in the network's order.
  private volatile Map<String, Site> sites = Map.of();
  private volatile List<Contact> remote = List.of();

  /** Whether some node has more to tell after a change than an always lit, emulated ROADM has. */
  private volatile boolean watchesLight;

  /** The drivers are read whenever a network is loaded, so the collection may grow. */
  public DeviceFleet(Collection<DeviceDriver> drivers, Duration timeLimit, Surroundings around) {
    this.drivers = drivers;
    this.timeLimit = timeLimit;
    this.around = around;
  }

  /** Refuses a network that has a node which no driver can serve. */
  public void check(Network network) {
    for (DeviceSpec spec : DeviceSpecs.of(network, timeLimit)) {
      String place =
          "node \""
              + spec.node().id()
              + "\": "
              + (spec.isRoadm() ? "" : "transceiver \"" + spec.transceivers().get(0).id() + "\": ")
              + "device";
      try {
        DeviceDriver driver = driver(spec);
        if (!spec.transceivers().isEmpty() && !driver.drivesTransceivers()) {
          throw new InvalidInputException(
              "the driver \"%s\" cannot drive transceiver \"%s\"; give that another device"
                  .formatted(driver.name(), spec.transceivers().get(0).id()));
        }
        driver.check(spec);
      } catch (InvalidInputException e) {
        throw e.at(place);
      } catch (Throwable thrown) {
        throw new InvalidInputException(place + ": " + DriverGuard.describe(thrown), thrown);
      }
    }
  }

  /** Opens the devices of a checked network, and closes the others. */
  public void connect(Plant plant) {
    Network network = plant.topology().network();
    for (DeviceDriver driver : drivers) {
      try {
        driver.survey(network, plant.catalogue());
      } catch (Throwable thrown) {
        LOG.warn("a survey of the network failed: {}", DriverGuard.describe(thrown));
      }
    }
    Function<DeviceSpec, Contact> opener = spec -> new Contact(driver(spec), spec, around, silent);
    Map<String, Site> left = new HashMap<>(sites);
    Map<String, Site> connected = new LinkedHashMap<>();
    DeviceSpecs.of(network, timeLimit).stream()
        .collect(
            Collectors.groupingBy(
                spec -> spec.node().id(), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (node, specs) -> {
              Site site =
                  requireNonNullElseGet(
                      left.remove(node), () -> new Site(opener.apply(specs.get(0)), around));
              site.refit(specs, this::driver, opener);
              connected.put(node, site);
            });
    sites = connected;
    remote = connected.values().stream().flatMap(Site::contacts).filter(Contact::isRemote).toList();
    watchesLight = !remote.isEmpty() || !network.nodes().stream().allMatch(Node::isAlwaysLit);
    left.values().stream()
        .flatMap(Site::contacts)
        .forEach(contact -> around.executor().execute(contact::close));
  }

  /** For a stored deployment, which the next repair puts on its devices if need be. */
  public void adopt(Deployment deployment) {
    List<Stop> stops = Stop.of(List.of(deployment), this);
    stops.forEach(stop -> stop.site().roadm.adopt(deployment));
    Stop.lasersOf(stops).forEach(each -> each.agent().adopt(each.tunings()));
  }

  /** Call this when the agents know what their devices must have. */
  public void listen() {
    sites.values().forEach(Site::listen);
  }

  /**
   * For deployments that have gone live: a cut can be told from darkness only once their light has
   * been seen.
   */
  public void noteLit(List<Deployment> deployments) {
    if (watchesLight) {
      for (Deployment deployment : deployments) {
        deployment.nodes().stream()
            .flatMap(node -> Stream.ofNullable(sites.get(node)))
            .forEach(
                site -> {
                  if (site.contact.isRemote()) {
                    site.observeSoon();
                  } else if (!site.contact.spec().node().isAlwaysLit()) {
                    around.alarmCue().accept(site.node());
                  }
                });
      }
    }
  }

  /** Repairs every device. The future never fails: the audit reports what could not be repaired. */
  public CompletableFuture<Void> repairAll() {
    return CompletableFuture.allOf(
            sites.values().stream().map(Site::repair).toArray(CompletableFuture<?>[]::new))
        .exceptionally(failure -> null);
  }

  /** Starts to put deployments on their devices, all at once. */
  public Making make(List<Deployment> deployments) {
    return new Making(Stop.of(deployments, this), around.executor());
  }

  /** Starts to take deployments off their devices, all at once. */
  public Breaking remove(List<Deployment> deployments) {
    List<Stop> stops = Stop.of(deployments, this);
    return new Breaking(Stop.lasersOf(stops), stops, around.executor());
  }

  /** The ids of a node's links; none if it is gone. */
  public Set<String> linePorts(String node) {
    Site site = sites.get(node);
    return site == null ? Set.of() : site.contact.spec().linePorts().keySet();
  }

  /** The nodes that are not emulated in this process. */
  public List<String> remoteNodes() {
    return remote.stream().map(Contact::node).distinct().toList();
  }

  public DeviceHealth health() {
    if (remote.isEmpty() && silent.isEmpty()) {
      return DeviceHealth.ALL_WELL;
    }
    Map<String, String> unreachable = new TreeMap<>();
    for (Contact contact : remote) {
      DeviceConnection connection = contact.connection();
      // Light passes a node whose terminal is away; a lightpath that needs that one fails by
      // itself.
      if (contact.spec().isRoadm() && connection.state() == DeviceConnection.State.UNREACHABLE) {
        unreachable.put(contact.node(), requireNonNullElse(connection.detail(), "no connection"));
      }
    }
    return new DeviceHealth(
        unreachable,
        silent.stream()
            .filter(contact -> contact.spec().isRoadm())
            .map(Contact::node)
            .collect(Collectors.toSet()));
  }

  @Override
  public DeviceStatus device(String id) {
    return site(id).status().join();
  }

  @Override
  public List<DeviceStatus> devices(@Nullable String after, int limit) {
    Map<String, Site> all = sites;
    if (after != null && !all.containsKey(after)) {
      throw new InvalidInputException("after: there is no node \"" + after + "\"");
    }
    List<CompletableFuture<DeviceStatus>> reads =
        all.values().stream()
            .dropWhile(site -> after != null && !site.node().equals(after))
            .skip(after == null ? 0 : 1)
            .limit(limit)
            .map(Site::status)
            .toList();
    return reads.stream().map(CompletableFuture::join).toList();
  }

  @Override
  public List<DeviceStatus> readAll() {
    return devices(null, Integer.MAX_VALUE);
  }

  @Override
  public void inject(String id, Fault fault, String user) {
    Site site = site(id);
    site.contact.demand(opened -> opened.inject(fault));
    LOG.info("{} set the fault of device \"{}\" to {}", user, id, fault);
    if (fault == Fault.NONE) {
      // The first may be one that began during the fault.
      site.repair()
          .exceptionally(failure -> null)
          .thenComposeAsync(done -> site.repair(), around.executor())
          .exceptionally(failure -> null)
          .join();
    }
  }

  @Override
  public void injectCut(String link, boolean cut, String user) {
    List<Site> ends =
        sites.values().stream()
            .filter(site -> site.contact.spec().linePorts().containsKey(link))
            .toList();
    if (ends.isEmpty()) {
      throw new NotFoundException("link", link);
    }
    if (ends.stream().anyMatch(site -> site.contact.isRemote())) {
      throw new ConflictException("only a fibre between emulated devices can be cut");
    }
    ends.get(0).contact.demand(opened -> opened.injectCut(link, cut));
    LOG.info("{} {} the emulated fibre of link \"{}\"", user, cut ? "cut" : "mended", link);
    observeAll();
  }

  public void observeAll() {
    sites.values().forEach(Site::observeSoon);
  }

  @Override
  public CompletableFuture<Map<String, Boolean>> lossOfSignal(String node) {
    Site site = sites.get(node);
    return site == null
        ? completedFuture(Map.of())
        : site.contact
            .ask(Device::lossOfSignal)
            .thenApply(Map::copyOf)
            .exceptionally(failure -> Map.of());
  }

  @Override
  public Map<String, List<TransceiverReading>> lastReadings() {
    Map<String, List<TransceiverReading>> byNode = new LinkedHashMap<>();
    sites.forEach(
        (node, site) -> byNode.put(node, around.signals().readings(site.contact.spec().node())));
    return byNode;
  }

  @Override
  public void close() {
    sites.values().stream().flatMap(Site::contacts).forEach(Contact::close);
  }

  Site site(String node) {
    Site site = sites.get(node);
    if (site == null) {
      throw new NotFoundException("device", node);
    }
    return site;
  }

  private DeviceDriver driver(DeviceSpec spec) {
    String name = spec.node().driver();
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
