package org.mixgrid.intent.device;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.MixgridException;
import org.mixgrid.api.device.Device;
import org.mixgrid.api.device.DeviceConnection;
import org.mixgrid.api.device.DeviceDriver;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.device.DeviceSpec;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One device behind its driver, which may be someone else's code. Whatever that throws, and an
 * answer that does not come in time, becomes a {@link DeviceException} for that one operation.
 */
final class DriverGuard {
  private static final Logger LOG = LoggerFactory.getLogger(DriverGuard.class);

  private final DeviceSpec spec;
  private final @Nullable Device device;
  private final String whyNotOpen;

  DriverGuard(DeviceDriver driver, DeviceSpec spec) {
    this.spec = spec;
    Device opened = null;
    String why = "";
    try {
      opened = requireNonNull(driver.open(spec), "it opened no device");
    } catch (Throwable thrown) {
      why = describe(thrown);
    }
    device = opened;
    whyNotOpen = why;
  }

  DeviceSpec spec() {
    return spec;
  }

  boolean isOpen() {
    return device != null;
  }

  DeviceConnection connection() {
    try {
      return device == null
          ? new DeviceConnection(DeviceConnection.State.UNREACHABLE, whyNotOpen)
          : requireNonNull(device.connection());
    } catch (Throwable thrown) {
      return new DeviceConnection(DeviceConnection.State.UNREACHABLE, describe(thrown));
    }
  }

  /** The future ends within the time limit. {@link #explain} words its failure. */
  <T> CompletableFuture<T> ask(Function<Device, CompletableFuture<T>> operation) {
    if (device == null) {
      return CompletableFuture.failedFuture(
          DeviceException.unreachable(spec.node().id(), whyNotOpen));
    }
    try {
      return operation.apply(device).orTimeout(spec.timeLimit().toMillis(), TimeUnit.MILLISECONDS);
    } catch (Throwable thrown) {
      return CompletableFuture.failedFuture(thrown);
    }
  }

  /** For a call that has no answer, and whose failure stops nothing. */
  void tell(Consumer<Device> call) {
    try {
      if (device != null) {
        call.accept(device);
      }
    } catch (Throwable thrown) {
      LOG.warn("device \"{}\": {}", spec.node().id(), describe(thrown));
    }
  }

  /** For a user's own call, who gets its failure. */
  void demand(Consumer<Device> call) {
    if (device == null) {
      throw DeviceException.unreachable(spec.node().id(), whyNotOpen);
    }
    try {
      call.accept(device);
    } catch (MixgridException known) {
      throw known;
    } catch (Throwable thrown) {
      throw explain(thrown);
    }
  }

  DeviceException explain(Throwable failure) {
    Throwable cause =
        failure instanceof CompletionException && failure.getCause() != null
            ? failure.getCause()
            : failure;
    if (cause instanceof DeviceException known) {
      return known;
    }
    return DeviceException.failed(
        spec.node().id(),
        cause instanceof TimeoutException
            ? "no answer within " + spec.timeLimit().toMillis() / 1000.0 + " s"
            : describe(cause));
  }

  static String describe(Throwable thrown) {
    return "its driver threw " + thrown;
  }
}
