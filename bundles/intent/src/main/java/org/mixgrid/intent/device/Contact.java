package org.mixgrid.intent.device;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.Device;
import org.mixgrid.api.device.DeviceConnection;
import org.mixgrid.api.device.DeviceDriver;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.device.DeviceSpec;

/**
 * The controller's connection to one device, which the agents of its ROADM and of its transceivers
 * share.
 */
final class Contact {
  private final String node;
  private final Surroundings around;

  /** Shared by the fleet: those whose latest operation ran out of time. */
  private final Set<Contact> silent;

  private DeviceDriver driver;
  private volatile DriverGuard device;
  private @Nullable Consumer<Device> listening;

  Contact(DeviceDriver driver, DeviceSpec spec, Surroundings around, Set<Contact> silent) {
    node = spec.node().id();
    this.driver = driver;
    this.around = around;
    this.silent = silent;
    device = new DriverGuard(driver, spec);
  }

  String node() {
    return node;
  }

  DeviceSpec spec() {
    return device.spec();
  }

  boolean isRemote() {
    return !spec().node().driver().equals(DeviceDriver.EMULATED);
  }

  synchronized void reopen(DeviceDriver newDriver, DeviceSpec spec) {
    DriverGuard old = device;
    driver = newDriver;
    device = new DriverGuard(driver, spec);
    around.executor().execute(() -> old.tell(Device::close));
    if (listening != null) {
      device.tell(listening);
    }
  }

  /** If its driver threw the last time. */
  synchronized void ensureOpen() {
    if (!device.isOpen()) {
      reopen(driver, spec());
    }
  }

  /** Only the first call counts. Both tasks run on the executor. */
  synchronized void listen(Runnable onConnected, Runnable onAlarm) {
    if (listening == null) {
      listening =
          opened -> {
            opened.onConnected(() -> around.executor().execute(onConnected));
            opened.onAlarm(() -> around.executor().execute(onAlarm));
          };
      device.tell(listening);
    }
  }

  DeviceConnection connection() {
    return device.connection();
  }

  boolean isSilent() {
    return silent.contains(this);
  }

  void demand(Consumer<Device> call) {
    device.demand(call);
  }

  void close() {
    silent.remove(this);
    device.tell(Device::close);
  }

  /** The failure of one of its futures, for the user. */
  DeviceException explain(Throwable failure) {
    return device.explain(failure);
  }

  CompletableFuture<Void> change(Function<Device, CompletableFuture<Void>> operation) {
    if (!around.isLeader().getAsBoolean()) {
      return CompletableFuture.failedFuture(
          DeviceException.refused(
              node, "not asked, since this controller may no longer be the active one"));
    }
    return ask(operation);
  }

  <T> CompletableFuture<T> ask(Function<Device, CompletableFuture<T>> operation) {
    CompletableFuture<T> answer = device.ask(operation);
    if (succeeded(answer) && silent.isEmpty()) {
      return answer;
    }
    return answer.whenComplete(
        (value, failure) -> {
          if (failure instanceof TimeoutException) {
            silent.add(this);
          } else {
            silent.remove(this);
          }
        });
  }

  static boolean succeeded(CompletableFuture<?> future) {
    return future.isDone() && !future.isCompletedExceptionally();
  }
}
