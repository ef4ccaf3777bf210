package org.mixgrid.intent.device;

import java.util.List;
import org.mixgrid.api.device.DeviceStatus;

/** The devices for those who must not change them. */
public interface DeviceReader {
  /** Reads every device, all at once. They come in the network's order. */
  List<DeviceStatus> readAll();
}
