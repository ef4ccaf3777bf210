package org.mixgrid.intent;

import java.util.Collection;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.DeviceDriver;
import org.mixgrid.api.device.DeviceService;
import org.mixgrid.api.intent.AuditService;
import org.mixgrid.api.intent.IntentService;
import org.mixgrid.api.network.NetworkService;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.mixgrid.topology.Topology;

/** A running controller and its services. Plain Java: it needs no container. */
public final class Controller implements AutoCloseable {
  private final ScheduledExecutorService background =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "mixgrid-devices");
            thread.setDaemon(true);
            return thread;
          });
  private final Ledger ledger;
  private final Decider decider;
  private final DeviceFleet fleet;
  private final IntentManager intents;

  /**
   * Returns when the devices that answer have been brought to the controller's state.
   *
   * @param drivers read whenever a network is loaded, so it may grow
   */
  public Controller(
      ControllerSetup setup, PolicyRegistry policies, Collection<DeviceDriver> drivers) {
    ledger = new Ledger(new Topology(setup.network()), setup.catalogue());
    decider = new Decider(ledger, policies, setup.settings());
    fleet = new DeviceFleet(drivers, setup.timing().deviceTimeLimit(), background);
    intents = new IntentManager(ledger, decider, new Provisioner(ledger, fleet, background));
    fleet.check(setup.network());
    fleet.connect(setup.network());
    repairDevices();
    long interval = setup.timing().repairInterval().toMillis();
    var unused =
        background.scheduleWithFixedDelay(
            () -> {
              var unusedRepair = fleet.repairAll();
            },
            interval,
            interval,
            TimeUnit.MILLISECONDS);
  }

  public NetworkService network() {
    return new NetworkManager(ledger, fleet);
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

  /** Does now what is otherwise done periodically. */
  public void repairDevices() {
    fleet.repairAll().join();
  }

  /** Leaves the devices configured. */
  @Override
  public void close() {
    background.shutdownNow();
    fleet.close();
  }
}
