package org.mixgrid.api.device;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;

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

  /** Ends the connection and leaves the configuration as it is. */
  @Override
  void close();
}
