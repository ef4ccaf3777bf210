package org.mixgrid.emulator;

import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.mixgrid.emulator.carrier.BareCarrier;
import org.mixgrid.emulator.carrier.NodeMeter;
import org.mixgrid.emulator.carrier.NodeTraffic;
import org.mixgrid.emulator.carrier.Requests;
import org.mixgrid.emulator.traffic.RunLength;
import org.mixgrid.emulator.traffic.Streams;
import org.mixgrid.emulator.traffic.Traffic;
import org.mixgrid.pce.candidate.CandidateTable;

/**
 * Poisson traffic against the bare engine. Runs are independent, and threads may do them side by
 * side.
 */
public record Simulation(CandidateTable table, Traffic traffic, RunLength length, long seed) {
  private static final long REQUESTS_PER_REPORT = 1 << 14;

  /**
   * Does run number {@code index}, from 0. Run 0 has the traffic of an emulation with the same
   * seed.
   *
   * @param progress is told, now and then, how many more requests have been decided
   */
  public Tally run(int index, LongConsumer progress) {
    return run(index, progress, false);
  }

  /** It may use idle cores to find paths, which changes no result. */
  public Tally run(int index, LongConsumer progress, boolean hasIdleCores) {
    Streams streams = Streams.of(seed, index);
    EventLoop loop = source(streams).feed(BareCarrier.of(table, streams.policy(), hasIdleCores));
    run(loop, length.warmup(), progress);
    loop.endWarmup();
    run(loop, length.counted(), progress);
    return loop.tally();
  }

  public Simulation on(CandidateTable other) {
    return new Simulation(other, traffic, length, seed);
  }

  /** Does run 0, and looks at the nodes about twice in each mean holding time. */
  public NodeTraffic meterNodes() {
    Streams streams = Streams.of(seed, 0);
    NodeMeter meter = new NodeMeter(BareCarrier.of(table, streams.policy()), table.topology());
    EventLoop loop = source(streams).feed(meter);
    loop.run(length.warmup());
    long interval = (long) Math.ceil(traffic.erlangs() / 2);
    meter.sampleEvery(interval);
    loop.run(length.counted());
    return meter.traffic(traffic.erlangs());
  }

  /** The requests of run 0, warm-up included. */
  public void forEachRequest(Consumer<Request> action) {
    PoissonSource source = source(Streams.of(seed, 0));
    Requests block = new Requests(1024);
    for (long left = length.total(); left > 0; ) {
      source.fill(block);
      for (int at = 0; at < block.size && left > 0; at++, left--) {
        action.accept(
            new Request(
                block.arrival[at],
                block.departure[at],
                block.source[at],
                block.destination[at],
                block.gbps[at]));
      }
    }
  }

  private PoissonSource source(Streams streams) {
    return new PoissonSource(traffic, table.topology().nodeCount(), table.catalogue(), streams);
  }

  private static void run(EventLoop loop, long requests, LongConsumer progress) {
    for (long left = requests; left > 0; left -= REQUESTS_PER_REPORT) {
      loop.run(Math.min(left, REQUESTS_PER_REPORT));
      progress.accept(Math.min(left, REQUESTS_PER_REPORT));
    }
  }
}
