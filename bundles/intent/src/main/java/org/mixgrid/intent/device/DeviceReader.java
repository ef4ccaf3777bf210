package org.mixgrid.intent.device;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.mixgrid.api.device.DeviceStatus;

/** The devices for those who must not change them. */
public interface DeviceReader {
  /** Reads every device, all at once. They come in the network's order. */
  List<DeviceStatus> readAll();

  /** Never fails: of a device that does not answer, nothing is known. */
  CompletableFuture<Map<String, Boolean>> lossOfSignal(String node);
}
