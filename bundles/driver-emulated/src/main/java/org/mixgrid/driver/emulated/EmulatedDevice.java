package org.mixgrid.driver.emulated;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.Device;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.device.DeviceReading;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.device.Fault;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.device.TransceiverReading;
import org.mixgrid.api.device.Tuning;

/** Emulated hardware behind a management port that can be given faults. It outlives connections. */
final class EmulatedDevice implements Device {
  final Roadm roadm;
  final Terminal terminal;
  private final Fibres fibres;
  private final String node;
  private final Deque<Operation<?>> unanswered = new ArrayDeque<>();
  private DeviceSpec spec;
  private Fault fault = Fault.NONE;

  private record Operation<T>(
      boolean changes, Supplier<@Nullable T> work, CompletableFuture<T> answer) {}

  EmulatedDevice(DeviceSpec spec, Fibres fibres) {
    this.spec = spec;
    this.fibres = fibres;
    roadm = new Roadm(spec);
    terminal = new Terminal(spec);
    node = spec.node().id();
  }

  synchronized void refit(DeviceSpec newSpec) {
    spec = newSpec;
    roadm.refit(spec);
    terminal.refit(spec);
    if (spec.isRoadm()) {
      fibres.install(new Fibres.Hardware(spec, roadm, terminal));
    }
  }

  @Override
  public CompletableFuture<Void> change(
      Collection<MediaChannel> remove, Collection<MediaChannel> add) {
    return write(() -> roadm.change(remove, add));
  }

  @Override
  public CompletableFuture<Void> tune(Map<String, Tuning> tunings) {
    return write(
        () -> {
          terminal.switchLasers(tunings.keySet(), false);
          terminal.tune(tunings);
        });
  }

  @Override
  public CompletableFuture<Void> switchLasers(Collection<String> transceivers, boolean on) {
    return write(() -> terminal.switchLasers(transceivers, on));
  }

  @Override
  public CompletableFuture<List<MediaChannel>> read() {
    return submit(false, roadm::channels);
  }

  @Override
  public CompletableFuture<DeviceReading> inspect() {
    return submit(
        false,
        () -> {
          List<MediaChannel> channels = roadm.channels();
          Map<MediaChannel, Double> targets = new HashMap<>();
          channels.forEach(
              channel -> targets.compute(channel, (key, none) -> spec.targetDbm(channel)));
          return new DeviceReading(channels, Map.of(), targets, Set.of());
        });
  }

  @Override
  public CompletableFuture<List<TransceiverReading>> readTransceivers() {
    return submit(false, () -> fibres.readings(node, terminal));
  }

  @Override
  public CompletableFuture<Map<String, Boolean>> lossOfSignal() {
    return submit(false, () -> fibres.lossOfSignal(node));
  }

  @Override
  public void onAlarm(Runnable listener) {
    fibres.onAlarm(node, listener);
  }

  @Override
  public void injectCut(String link, boolean cut) {
    fibres.setCut(link, cut);
  }

  @Override
  public synchronized void inject(Fault newFault) {
    fault = newFault == Fault.WIPE ? Fault.NONE : newFault;
    while (fault != Fault.HANG && !unanswered.isEmpty()) {
      perform(unanswered.remove());
    }
    if (newFault == Fault.WIPE) {
      roadm.change(roadm.channels(), List.of());
      terminal.wipe();
      fibres.changed();
    }
  }

  @Override
  public void close() {}

  private CompletableFuture<Void> write(Runnable change) {
    return submit(
        true,
        () -> {
          change.run();
          fibres.changed();
          return null;
        });
  }

  private synchronized <T> CompletableFuture<T> submit(
      boolean changes, Supplier<@Nullable T> work) {
    Operation<T> operation = new Operation<>(changes, work, new CompletableFuture<>());
    if (fault == Fault.HANG) {
      // A hung device is read for as long as it hangs, and nobody waits for the old reads.
      unanswered.removeIf(old -> !old.changes && old.answer.isDone());
      unanswered.add(operation);
    } else {
      perform(operation);
    }
    return operation.answer;
  }

  private <T> void perform(Operation<T> operation) {
    try {
      if (operation.changes && fault == Fault.REJECT) {
        throw DeviceException.refused(node, "it has been told to reject every change");
      }
      operation.answer.complete(operation.work.get());
    } catch (DeviceException refusal) {
      operation.answer.completeExceptionally(refusal);
    }
  }
}
