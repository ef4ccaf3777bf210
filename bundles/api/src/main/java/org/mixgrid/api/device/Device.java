package org.mixgrid.api.device;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.mixgrid.api.ConflictException;

/**
 * One ROADM, with any transceivers of its own, or a device that has only transceivers.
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

  /**
   * Switches transceivers off and tunes them, by their ids. See {@link
   * DeviceDriver#drivesTransceivers}.
   */
  default CompletableFuture<Void> tune(Map<String, Tuning> tunings) {
    throw new UnsupportedOperationException();
  }

  /** Switching one to the state that it is in is no error. */
  default CompletableFuture<Void> switchLasers(Collection<String> transceivers, boolean on) {
    throw new UnsupportedOperationException();
  }

  /** Those of its spec's transceivers that the device has. */
  default CompletableFuture<List<TransceiverReading>> readTransceivers() {
    return CompletableFuture.completedFuture(List.of());
  }

  /**
   * Whether each line port has lost its signal, by link id. A port of which nothing is known is
   * left out.
   */
  default CompletableFuture<Map<String, Boolean>> lossOfSignal() {
    return CompletableFuture.completedFuture(Map.of());
  }

  /** The listener is to be run when {@link #lossOfSignal} may have changed. It does not block. */
  default void onAlarm(Runnable listener) {}

  default DeviceConnection connection() {
    return new DeviceConnection(DeviceConnection.State.CONNECTED, null);
  }

  /** The listener is to be run after each new connection. It does not block. */
  default void onConnected(Runnable listener) {}

  /** Only an emulated device can do this. */
  default void inject(Fault fault) {
    throw new ConflictException("faults can be injected only into emulated devices");
  }

  /** Cuts or mends the fibre at a line port. Only an emulated device can do this. */
  default void injectCut(String link, boolean cut) {
    throw new ConflictException("only a fibre between emulated devices can be cut");
  }

  /** Ends the connection and leaves the configuration as it is. */
  @Override
  void close();
}
