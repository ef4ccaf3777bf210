package org.mixgrid.api.device;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads devices. Every answer comes from the device itself. */
public interface DeviceService {
  /**
   * Reads one device.
   *
   * @throws org.mixgrid.api.NotFoundException if there is no such node
   */
  DeviceStatus device(String id);

  /** Up to {@code limit} devices, in the network's order, that follow the node {@code after}. */
  List<DeviceStatus> devices(@Nullable String after, int limit);

  /** Gives an emulated device a fault, or ends it. */
  void inject(String id, Fault fault, String user);
}
