package org.mixgrid.intent;

import java.time.Duration;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.policy.PolicySettings;

/** What a controller starts with. */
public record ControllerSetup(
    Network network, Catalogue catalogue, PolicySettings settings, Timing timing) {

  /**
   * The controller's clocks.
   *
   * @param deviceTimeLimit how long a device may take over one operation
   * @param repairInterval how often every device is read and repaired
   */
  public record Timing(Duration deviceTimeLimit, Duration repairInterval) {
    public static final Timing DEFAULT = new Timing(Duration.ofSeconds(5), Duration.ofSeconds(5));
  }
}
