package org.mixgrid.api.device;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.mixgrid.api.ConflictException;

/**
 * One ROADM, as its driver presents it.
 *
 * <p>No method blocks, and operations take effect in the order of the calls. Futures fail with a
 * {@link DeviceException}. The controller fails a future that takes too long, and the driver may
 * then skip the operation if it has not begun.
 */
public interface Device extends AutoCloseable {
  /**
   * Removes and then adds channels, all or nothing. Removing a channel that is absent, or adding
   * one that is present, is no error.
   */
  CompletableFuture<Void> change(Collection<MediaChannel> remove, Collection<MediaChannel> add);

  /** Every channel on the device, whoever created it. */
  CompletableFuture<List<MediaChannel>> read();

  /** As {@link #read}, with what the device says of each channel's state. */
  default CompletableFuture<DeviceReading> inspect() {
    return read().thenApply(channels -> new DeviceReading(channels, Map.of()));
  }

  default DeviceConnection connection() {
    return new DeviceConnection(DeviceConnection.State.CONNECTED, null);
  }

  /** The listener is to be run after each new connection. It does not block. */
  default void onConnected(Runnable listener) {}

  /** Only an emulated device can do this. */
  default void inject(Fault fault) {
    throw new ConflictException("faults can be injected only into emulated devices");
  }

  /** Ends the connection and leaves the configuration as it is. */
  @Override
  void close();
}
