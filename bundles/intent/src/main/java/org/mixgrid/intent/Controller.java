package org.mixgrid.intent;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.DeviceDriver;
import org.mixgrid.api.device.DeviceService;
import org.mixgrid.api.event.EventService;
import org.mixgrid.api.intent.AuditService;
import org.mixgrid.api.intent.IntentService;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.mixgrid.topology.Topology;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running controller and its services. Plain Java: it needs no container. */
public final class Controller implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Controller.class);

  // Apart, because restoration waits for devices whose answers need the other thread.
  private final ScheduledExecutorService deviceThread = thread("mixgrid-devices");
  private final ScheduledExecutorService restorationThread = thread("mixgrid-restoration");
  private final Ledger ledger;
  private final Decider decider;
  private final DeviceFleet fleet;
  private final Restorer restorer;
  private final IntentManager intents;

  /** A controller that stores nothing. */
  public Controller(
      ControllerSetup setup, PolicyRegistry policies, Collection<DeviceDriver> drivers) {
    this(setup, Store.NONE, policies, drivers);
  }

  /**
   * Returns when the setup is stored, and the devices that answer have been brought to it.
   *
   * @param drivers read whenever a network is loaded, so it may grow
   */
  public Controller(
      ControllerSetup setup,
      Store store,
      PolicyRegistry policies,
      Collection<DeviceDriver> drivers) {
    ledger =
        new Ledger(
            new Topology(setup.network()).withLinksDown(setup.linksDown()),
            setup.catalogue(),
            store);
    fleet = new DeviceFleet(drivers, setup.timing().deviceTimeLimit(), deviceThread, ledger);
    decider = new Decider(ledger, fleet, policies, setup.settings());
    Provisioner provisioner = new Provisioner(ledger, fleet, deviceThread);
    restorer = new Restorer(ledger, decider, provisioner, fleet);
    intents = new IntentManager(ledger, decider, provisioner, restorer);
    fleet.check(setup.network());
    Store.await(
        store.write(
            List.of(
                new Store.NetworkChange(setup.network()),
                new Store.SettingsChange(setup.catalogue(), setup.settings())),
            List.of()));
    fleet.connect(setup.network());
    synchronized (ledger) {
      setup.intents().forEach(this::adopt);
    }
    fleet.repairOnReconnecting();
    repairDevices();
    restorer.restore();
    repeat(
        deviceThread,
        setup.timing().repairInterval(),
        () -> {
          var unused = fleet.repairAll();
        });
    repeat(restorationThread, setup.timing().repairInterval(), restorer::retry);
  }

  private void adopt(Store.SavedIntent saved) {
    IntentRecord record =
        new IntentRecord(requireNonNull(saved.request().key()), saved.request(), null);
    record.working = saved.working() == null ? null : adopt(record.key, saved.working());
    record.backup = saved.backup() == null ? null : adopt(record.key, saved.backup());
    ledger.intents.put(record.key, record);
    ledger.settle(record);
  }

  private Deployment adopt(String key, Store.SavedPath saved) {
    Lightpath lightpath =
        new Lightpath(
            saved.lightpath().segments().stream()
                .map(segment -> Replacement.measured(segment, ledger.topology))
                .toList());
    Deployment deployment = ledger.reserve(new Deployment(key, lightpath, saved.channelsByNode()));
    saved.channelsByNode().keySet().forEach(node -> fleet.agent(node).adopt(deployment));
    return deployment;
  }

  private static ScheduledExecutorService thread(String name) {
    return Executors.newSingleThreadScheduledExecutor(
        task -> {
          Thread thread = new Thread(task, name);
          thread.setDaemon(true);
          return thread;
        });
  }

  /** A task that throws would otherwise never run again. */
  private static void repeat(ScheduledExecutorService thread, Duration interval, Runnable task) {
    var unused =
        thread.scheduleWithFixedDelay(
            () -> {
              try {
                task.run();
              } catch (RuntimeException e) {
                LOG.error("a periodic task failed", e);
              }
            },
            interval.toMillis(),
            interval.toMillis(),
            TimeUnit.MILLISECONDS);
  }

  public NetworkService network() {
    return new NetworkManager(ledger, fleet, restorer);
  }

  public EventService events() {
    return ledger.events;
  }

  public IntentService intents() {
    return intents;
  }

  public DeviceService devices() {
    return new DeviceManager(ledger, fleet);
  }

  public AuditService audit() {
    return new Auditor(ledger, fleet);
  }

  /**
   * Opens a scope, which the caller must close.
   *
   * @param policy the controller's own if absent
   */
  public IntentScope openScope(String name, @Nullable String policy, RandomGenerator policyRandom) {
    synchronized (ledger) {
      IntentScope scope =
          new IntentScope(name, ledger, intents, decider.settings(policy), policyRandom);
      ledger.openScopes.add(scope);
      return scope;
    }
  }

  /** The nodes whose devices are not emulated in this process. */
  public List<String> remoteNodes() {
    return fleet.remoteNodes();
  }

  /** Does now what is otherwise done periodically. */
  public void repairDevices() {
    fleet.repairAll().join();
  }

  /** Tries the failed intents again now, as is otherwise done periodically. */
  public void retryFailedIntents() {
    restorer.restore();
  }

  /** Leaves the devices configured. */
  @Override
  public void close() {
    restorationThread.shutdownNow();
    deviceThread.shutdownNow();
    fleet.close();
  }
}
