package org.mixgrid.emulator;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.traffic.TrafficResult;
import org.mixgrid.pce.CandidateTable;

/** Decides the requests of a trace, one at a time and in order of arrival, on the bare engine. */
public final class Replay {
  /** A request's fate: a lightpath or a reason. */
  public record Decision(@Nullable Lightpath lightpath, @Nullable BlockReason reason) {}

  private final CandidateTable table;
  private final EngineCarrier carrier;
  private final double[] rateClasses;
  private final EventLoop loop;
  private final Request request = new Request();
  private long nanos;

  /**
   * Starts with an empty network.
   *
   * @param rateClasses rising rates to report apart; a request counts under the next one at or
   *     above its own
   * @param start the first arrival
   * @param seed for policies that draw at random
   */
  public Replay(CandidateTable table, double[] rateClasses, double start, long seed) {
    this.table = table;
    this.rateClasses = rateClasses;
    carrier = new EngineCarrier(table, Streams.of(seed, 0).policy());
    loop = new EventLoop(carrier, rateClasses, start);
  }

  /** Decides the next request. Its ends are node numbers. */
  public Decision decide(
      double arrival, double departure, int source, int destination, double gbps) {
    request.arrival = arrival;
    request.departure = departure;
    request.source = source;
    request.destination = destination;
    request.gbps = gbps;
    request.row = table.catalogue().rowFor(gbps);
    int found = Arrays.binarySearch(rateClasses, gbps);
    request.rateClass = found >= 0 ? found : -found - 1;
    long before = System.nanoTime();
    int handle = loop.arrive(request);
    nanos += System.nanoTime() - before;
    return handle == EventLoop.BLOCKED
        ? new Decision(null, loop.lastReason())
        : new Decision(carrier.lightpath(handle), null);
  }

  public TrafficResult summary() {
    return loop.tally()
        .result(table.settings(), null, loop.tally().requests() * 1e9 / Math.max(1, nanos));
  }
}
