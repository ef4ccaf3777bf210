package org.mixgrid.intent;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.DeviceDriver;
import org.mixgrid.api.device.DeviceService;
import org.mixgrid.api.event.EventService;
import org.mixgrid.api.intent.AuditService;
import org.mixgrid.api.intent.IntentService;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.intent.action.Adoption;
import org.mixgrid.intent.action.Policies;
import org.mixgrid.intent.audit.Auditor;
import org.mixgrid.intent.change.Runner;
import org.mixgrid.intent.change.Writes;
import org.mixgrid.intent.device.DeviceFleet;
import org.mixgrid.intent.device.Surroundings;
import org.mixgrid.intent.model.IntentRecord;
import org.mixgrid.intent.model.Plant;
import org.mixgrid.intent.model.Signals;
import org.mixgrid.intent.state.State;
import org.mixgrid.intent.store.Store;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.mixgrid.topology.Topology;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running controller and its services. Plain Java: it needs no container. */
public final class Controller implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Controller.class);

  /** The longest that one intent is held up by another's devices. */
  private static final Duration PATIENCE = Duration.ofMillis(500);

  private final ControllerThreads threads = new ControllerThreads();
  private final State state;
  private final DeviceFleet fleet;
  private final Policies policies;
  private final Restorer restorer;
  private final IntentManager intents;
  private final NetworkManager network;

  /** Absent until the devices have been repaired for the first time. */
  private volatile @Nullable AlarmWatch alarms;

  /** A controller that stores nothing. */
  public Controller(
      ControllerSetup setup, PolicyRegistry policies, Collection<DeviceDriver> drivers) {
    this(setup, Store.NONE, policies, drivers);
  }

  /** One that is not timed. */
  public Controller(
      ControllerSetup setup,
      Store store,
      PolicyRegistry registry,
      Collection<DeviceDriver> drivers) {
    this(setup, store, registry, drivers, Timings.NONE);
  }

  /**
   * Returns when the setup is stored, and the devices that answer have been brought to it.
   *
   * @param drivers read whenever a network is loaded, so it may grow
   */
  public Controller(
      ControllerSetup setup,
      Store store,
      PolicyRegistry registry,
      Collection<DeviceDriver> drivers,
      Timings timings) {
    ControllerSetup.Timing timing = setup.timing();
    Plant plant = new Plant(new Topology(setup.network()), setup.catalogue(), setup.links());
    Signals signals = new Signals();
    state = new State(plant, signals, timing.clock());
    fleet =
        new DeviceFleet(
            drivers,
            timing.deviceTimeLimit(),
            new Surroundings(
                threads,
                (delay, task) -> {
                  var unused = threads.schedule(delay, task);
                },
                () -> store.isLeader() && !threads.isClosed(),
                state::noteForeign,
                signals,
                this::pollAlarms));
    policies = new Policies(registry, setup.settings());
    Runner runner = new Runner(state, store, fleet, threads, PATIENCE);
    restorer = new Restorer(runner, policies, threads, timing, timings);
    intents = new IntentManager(runner, policies, restorer, timings);

    fleet.check(setup.network());
    Adoption adoption = new Adoption(setup.intents(), plant);
    Store.await(store.write(firstWrites(setup, adoption), List.of()));
    fleet.connect(plant);
    state.adopt(adoption.records());
    adoption.records().forEach(record -> record.lit().forEach(fleet::adopt));
    fleet.listen();
    repairDevices();
    restorer.workOff();
    fleet.observeAll();
    AlarmWatch watch = new AlarmWatch(runner, restorer, threads, timing);
    alarms = watch;
    network = new NetworkManager(runner, restorer, policies, watch, timing.clock());
    watch.pollAll();
    threads.repeat(timing.pollInterval(), watch::pollAll);
    threads.repeat(
        timing.repairInterval(),
        () -> {
          var unused = fleet.repairAll();
        });
    threads.repeat(timing.repairInterval(), restorer::nudge);
  }

  private void pollAlarms(String node) {
    AlarmWatch watch = alarms;
    if (watch != null) {
      watch.poll(node);
    }
  }

  private static List<Store.Change> firstWrites(ControllerSetup setup, Adoption adoption) {
    List<Store.Change> writes = new ArrayList<>();
    writes.add(new Store.NetworkChange(setup.network(), setup.catalogue()));
    writes.add(new Store.SettingsChange(setup.settings()));
    for (IntentRecord record : adoption.records()) {
      String loss = adoption.losses().get(record.key());
      if (loss != null) {
        LOG.warn("intent \"{}\" clashes with the rest of the store: {}", record.key(), loss);
        writes.add(Writes.of(record.key(), record));
      }
    }
    return writes;
  }

  public NetworkService network() {
    return network;
  }

  public EventService events() {
    return state.events();
  }

  public IntentService intents() {
    return intents;
  }

  public DeviceService devices() {
    return fleet;
  }

  public AuditService audit() {
    return new Auditor(state, fleet);
  }

  /**
   * Opens a scope, which the caller must close.
   *
   * @param policy the controller's own if absent
   */
  public IntentScope openScope(String name, @Nullable String policy, RandomGenerator policyRandom) {
    return new IntentScope(name, state, intents, policies.settings(policy), policyRandom);
  }

  /** Runs a long task, such as an emulation, on a thread of the controller's. */
  public void start(String name, Runnable task) {
    threads.start("mixgrid-" + name, task);
  }

  /** The nodes whose devices are not emulated in this process. */
  public List<String> remoteNodes() {
    return fleet.remoteNodes();
  }

  /** Does now what is otherwise done periodically. */
  public void repairDevices() {
    fleet.repairAll().join();
  }

  /** Restores and reverts intents now, as is otherwise done periodically. */
  public void retryFailedIntents() {
    restorer.workOff(state.read(view -> view.unsound().stream().map(IntentRecord::key).toList()));
  }

  /** Leaves the devices configured. */
  @Override
  public void close() {
    threads.close();
    fleet.close();
  }
}
