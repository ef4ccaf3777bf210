package org.mixgrid.intent;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Network;
import org.mixgrid.pce.policy.PolicySettings;

/** What a controller starts with. */
public record ControllerSetup(
    Network network,
    Catalogue catalogue,
    PolicySettings settings,
    Timing timing,
    Set<String> linksDown,
    List<Store.SavedIntent> intents) {

  /**
   * The controller's clocks.
   *
   * @param deviceTimeLimit how long a device may take over one operation
   * @param repairInterval how often devices are read and repaired, and failed intents tried again
   */
  public record Timing(Duration deviceTimeLimit, Duration repairInterval) {
    public static final Timing DEFAULT = new Timing(Duration.ofSeconds(5), Duration.ofSeconds(4));
  }

  /** With every link up, and no intents. */
  public ControllerSetup(
      Network network, Catalogue catalogue, PolicySettings settings, Timing timing) {
    this(network, catalogue, settings, timing, Set.of(), List.of());
  }
}
