package org.mixgrid.driver.emulated;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.mixgrid.api.device.Device;
import org.mixgrid.api.device.DeviceException;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.device.Fault;
import org.mixgrid.api.device.MediaChannel;

/** An emulated ROADM behind a management port that can be given faults. It outlives connections. */
final class EmulatedDevice implements Device {
  final Roadm roadm;

  private final String node;
  private final Deque<Runnable> unanswered = new ArrayDeque<>();
  private Fault fault = Fault.NONE;

  EmulatedDevice(DeviceSpec spec) {
    roadm = new Roadm(spec);
    node = spec.node().id();
  }

  @Override
  public synchronized CompletableFuture<Void> change(
      Collection<MediaChannel> remove, Collection<MediaChannel> add) {
    CompletableFuture<Void> answer = new CompletableFuture<>();
    perform(
        () -> {
          try {
            if (fault == Fault.REJECT) {
              throw DeviceException.refused(node, "it has been told to reject every change");
            }
            roadm.change(remove, add);
            answer.complete(null);
          } catch (DeviceException refusal) {
            answer.completeExceptionally(refusal);
          }
        });
    return answer;
  }

  @Override
  public synchronized CompletableFuture<List<MediaChannel>> read() {
    CompletableFuture<List<MediaChannel>> answer = new CompletableFuture<>();
    // A hung device is read for as long as it hangs, and nobody waits for the old reads.
    unanswered.removeIf(operation -> operation instanceof Read read && read.answer.isDone());
    perform(new Read(roadm, answer));
    return answer;
  }

  @Override
  public synchronized void inject(Fault newFault) {
    fault = newFault == Fault.WIPE ? Fault.NONE : newFault;
    while (fault != Fault.HANG && !unanswered.isEmpty()) {
      unanswered.remove().run();
    }
    if (newFault == Fault.WIPE) {
      roadm.change(roadm.channels(), List.of());
    }
  }

  @Override
  public void close() {}

  private void perform(Runnable operation) {
    if (fault == Fault.HANG) {
      unanswered.add(operation);
    } else {
      operation.run();
    }
  }

  private record Read(Roadm roadm, CompletableFuture<List<MediaChannel>> answer)
      implements Runnable {
    @Override
    public void run() {
      answer.complete(roadm.channels());
    }
  }
}
