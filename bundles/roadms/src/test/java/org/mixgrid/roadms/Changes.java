package org.mixgrid.roadms;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.concurrent.CompletionException;
import org.assertj.core.api.ThrowableAssert;
import org.mixgrid.api.device.Device;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.network.SlotRange;

/** Short ways to ask things of a driver. */
final class Changes {
  static final MediaChannel MINE = channel("west", "east", 0, "k");

  private Changes() {}

  static MediaChannel channel(String in, String out, int firstSlot, String key) {
    SlotRange range = new SlotRange(firstSlot, 3);
    return new MediaChannel(in, out, range.lowerMHz(), range.upperMHz(), key);
  }

  static void add(Device device, MediaChannel... channels) {
    device.change(List.of(), List.of(channels)).join();
  }

  static DeviceException failureOf(ThrowableAssert.ThrowingCallable operation) {
    return (DeviceException) catchThrowableOfType(CompletionException.class, operation).getCause();
  }
}
