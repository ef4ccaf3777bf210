package org.mixgrid.api.device;

import java.util.List;
import java.util.Map;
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

  /** Cuts or mends the fibre between two emulated devices, and tells the controller nothing. */
  default void injectCut(String link, boolean cut, String user) {
    throw new UnsupportedOperationException();
  }

  /** Each node's transceivers as they were last read, which is some seconds ago at most. */
  default Map<String, List<TransceiverReading>> lastReadings() {
    return Map.of();
  }
}
