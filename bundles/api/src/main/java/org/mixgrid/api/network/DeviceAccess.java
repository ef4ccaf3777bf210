package org.mixgrid.api.network;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How to reach a node's equipment. It holds no secret.
 *
 * @param credentials the name of a credentials file in the controller's data folder
 * @param ports the device's own names for line ports and {@code add-drop}, where they differ from
 *     {@code PORT-in} and {@code PORT-out}
 */
public record DeviceAccess(
    String driver,
    @Nullable String host,
    @Nullable Integer port,
    @Nullable String credentials,
    @Nullable String hostKey,
    Map<String, PortNames> ports,
    LineSettings line) {

  /** A device's names for the two directions of one port. */
  public record PortNames(String in, String out) {}

  public DeviceAccess {
    Checks.id("driver", driver);
    if (port != null) {
      Checks.between("port", port, 1, 65_535);
    }
    ports = Collections.unmodifiableMap(new LinkedHashMap<>(ports));
  }

  public DeviceAccess(
      String driver,
      @Nullable String host,
      @Nullable Integer port,
      @Nullable String credentials,
      @Nullable String hostKey,
      Map<String, PortNames> ports) {
    this(driver, host, port, credentials, hostKey, ports, LineSettings.DEFAULT);
  }
}
