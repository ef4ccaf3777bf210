package org.mixgrid.api.device;

import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Network;

/** Opens devices of one kind. Publish one as an OSGi service. */
public interface DeviceDriver {
  /** The driver of nodes that have no {@code device} entry. */
  String EMULATED = "emulated";

  /** What a node's {@code device.driver} calls it. */
  String name();

  /**
   * Judges a node's {@code device} entry, and touches nothing.
   *
   * @throws org.mixgrid.api.InvalidInputException if the entry cannot work
   */
  default void check(DeviceSpec spec) {}

  /** Whether its devices implement {@link Device#tune} and what goes with it. */
  default boolean drivesTransceivers() {
    return false;
  }

  /** Tells it of each network, before that one's devices are opened. */
  default void survey(Network network, Catalogue catalogue) {}

  /** Returns at once; any connection is made in the background. */
  Device open(DeviceSpec spec);
}
