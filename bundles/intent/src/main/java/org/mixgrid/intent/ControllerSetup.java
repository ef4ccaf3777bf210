package org.mixgrid.intent;

import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Network;
import org.mixgrid.intent.model.LinkStates;
import org.mixgrid.intent.store.Store;
import org.mixgrid.pce.policy.PolicySettings;

/**
 * What a controller starts with.
 *
 * @param intents in the order in which they were last written
 */
public record ControllerSetup(
    Network network,
    Catalogue catalogue,
    PolicySettings settings,
    Timing timing,
    LinkStates links,
    List<Store.SavedIntent> intents) {
  /**
   * The controller's clocks.
   *
   * @param deviceTimeLimit how long a device may take over one operation
   * @param repairInterval how often devices are read and repaired, and failed intents tried again
   * @param waitToRestore how long its links must have been up before an intent reverts
   * @param holdOff how long a loss of signal must last to count
   */
  public record Timing(
      Duration deviceTimeLimit,
      Duration repairInterval,
      Duration waitToRestore,
      Duration holdOff,
      InstantSource clock) {
    public static final Timing DEFAULT = new Timing(Duration.ofSeconds(5), Duration.ofSeconds(4));

    public Timing(Duration deviceTimeLimit, Duration repairInterval) {
      this(
          deviceTimeLimit,
          repairInterval,
          Duration.ofMinutes(5),
          Duration.ofSeconds(1),
          InstantSource.system());
    }

    public Timing withDeviceTimeLimit(Duration limit) {
      return new Timing(limit, repairInterval, waitToRestore, holdOff, clock);
    }

    public Timing withWaitToRestore(Duration wait) {
      return new Timing(deviceTimeLimit, repairInterval, wait, holdOff, clock);
    }

    public Timing withHoldOff(Duration wait) {
      return new Timing(deviceTimeLimit, repairInterval, waitToRestore, wait, clock);
    }

    /** How often loss of signal is read. */
    Duration pollInterval() {
      return repairInterval.dividedBy(2);
    }
  }

  /** With every link up, and no intents. */
  public ControllerSetup(
      Network network, Catalogue catalogue, PolicySettings settings, Timing timing) {
    this(network, catalogue, settings, timing, LinkStates.ALL_UP, List.of());
  }
}
