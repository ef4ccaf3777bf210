package org.mixgrid.driver.emulated;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.mixgrid.api.device.Device;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.device.MediaChannel;

/** A connection to an emulated ROADM. */
final class EmulatedDevice implements Device {
  private final Roadm roadm;

  EmulatedDevice(Roadm roadm) {
    this.roadm = roadm;
  }

  @Override
  public CompletableFuture<Void> change(
      Collection<MediaChannel> remove, Collection<MediaChannel> add) {
    try {
      roadm.change(remove, add);
      return CompletableFuture.completedFuture(null);
    } catch (DeviceException refusal) {
      return CompletableFuture.failedFuture(refusal);
    }
  }

  @Override
  public CompletableFuture<List<MediaChannel>> read() {
    return CompletableFuture.completedFuture(roadm.channels());
  }

  @Override
  public void close() {}
}
