package org.mixgrid.emulator;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.mixgrid.api.MixgridException;
import org.mixgrid.api.traffic.Emulation;
import org.mixgrid.api.traffic.EmulationRequest;
import org.mixgrid.api.traffic.TrafficResult;
import org.mixgrid.emulator.carrier.LiveCarrier;
import org.mixgrid.emulator.traffic.RunLength;
import org.mixgrid.emulator.traffic.Streams;
import org.mixgrid.emulator.traffic.Traffic;
import org.mixgrid.emulator.traffic.TrafficShape;
import org.mixgrid.intent.IntentScope;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One emulation, from its first request until its intents are withdrawn. */
final class EmulationRun implements Runnable {
  private static final Logger LOG = LoggerFactory.getLogger(EmulationRun.class);
  private static final long TICK_NANOS = Duration.ofMillis(50).toNanos();

  private final String id;
  private final EmulationRequest request;
  private final IntentScope scope;
  private final Traffic traffic;
  private final RunLength length;

  private final EventLoop loop;
  private final CompletableFuture<Emulation> ended = new CompletableFuture<>();
  private volatile boolean stopWanted;
  private volatile Emulation latest;
  private long startNanos;
  private long publishedNanos;
  private long decided;

  EmulationRun(String id, EmulationRequest request, IntentScope scope, Streams streams) {
    this.id = id;
    this.request = request;
    this.scope = scope;
    traffic =
        Traffic.of(
            scope.topology(),
            scope.catalogue(),
            request.intensity(),
            new TrafficShape(request.profile()));
    length = RunLength.of(traffic, request.warmup(), request.requests());
    loop =
        new PoissonSource(traffic, scope.topology().nodeCount(), scope.catalogue(), streams)
            .feed(new LiveCarrier(scope));
    latest = new Emulation(id, request, Emulation.State.RUNNING, 0, length.total(), null, null);
  }

  Emulation status() {
    return latest;
  }

  /** Returns when the intents are withdrawn. */
  Emulation stop() {
    stopWanted = true;
    return ended.join();
  }

  @Override
  public void run() {
    Emulation.State state = Emulation.State.FAILED;
    String error = "internal error; see the log";
    try (scope) {
      sendRequests();
      state = decided == length.total() ? Emulation.State.DONE : Emulation.State.STOPPED;
      error = null;
    } catch (MixgridException e) {
      error = e.getMessage();
    } catch (RuntimeException e) {
      LOG.error("emulation {} failed", id, e);
    } finally {
      latest = new Emulation(id, request, state, decided, length.total(), latest.result(), error);
      ended.complete(latest);
    }
  }

  private void sendRequests() {
    startNanos = System.nanoTime();

    while (decided < length.total()) {

      if (request.speed() != null) {
        waitFor(loop.nextArrival(), request.speed());
      }
      if (stopWanted) {
        break;
      }
      loop.decideNext();
      if (++decided == length.warmup()) {
        loop.endWarmup();
      }
      if (request.speed() != null || System.nanoTime() - publishedNanos > TICK_NANOS) {
        publish();
      }
    }
    publish();
  }

  /** Lightpaths go on departing while the next arrival is awaited. */
  private void waitFor(double arrival, double speed) {
    for (double now;
        !stopWanted && (now = (System.nanoTime() - startNanos) / 1e9 * speed) < arrival; ) {
      loop.advanceTo(now);
      LockSupport.parkNanos(Math.min(TICK_NANOS, (long) ((arrival - now) / speed * 1e9)));
    }
  }

  private void publish() {
    publishedNanos = System.nanoTime();
    double perSecond = decided * 1e9 / Math.max(1, publishedNanos - startNanos);
    TrafficResult result =
        decided > length.warmup()
            ? loop.tally().result(scope.settings(), traffic, perSecond, Intervals.NONE)
            : null;
    latest =
        new Emulation(id, request, Emulation.State.RUNNING, decided, length.total(), result, null);
  }
}
