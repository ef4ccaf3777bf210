package org.mixgrid.emulator;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.traffic.TrafficResult;
import org.mixgrid.emulator.carrier.BareCarrier;
import org.mixgrid.emulator.carrier.Requests;
import org.mixgrid.emulator.traffic.Streams;
import org.mixgrid.pce.candidate.CandidateTable;

/**
 * Decides the requests of a trace on the bare engine, as they are asked for.
 *
 * @param <T> a row of the trace
 */
public final class Replay<T> implements Iterator<Replay.Decision<T>> {
  private static final int BLOCK_SIZE = 4096;

  /** A row's fate: a lightpath or a reason. */
  public record Decision<T>(T row, @Nullable Lightpath lightpath, @Nullable BlockReason reason) {}

  private final CandidateTable table;
  private final Iterator<T> rows;
  private final Function<T, Request> requestOf;
  private final double[] rateClasses;
  private final BareCarrier carrier;
  private final EventLoop loop;
  private final Deque<T> readAhead = new ArrayDeque<>();
  private long nanos;

  /**
   * Starts with an empty network.
   *
   * @param rows in order of arrival
   * @param rateClasses rising rates to report apart; a request counts under the next one at or
   *     above its own
   * @param start the first arrival
   * @param seed for policies that draw at random
   */
  public Replay(
      CandidateTable table,
      Iterator<T> rows,
      Function<T, Request> requestOf,
      double[] rateClasses,
      double start,
      long seed) {
    this.table = table;
    this.rows = rows;
    this.requestOf = requestOf;
    this.rateClasses = rateClasses;
    carrier = BareCarrier.of(table, Streams.of(seed, 0).policy());
    loop = new EventLoop(this::fill, carrier, rateClasses, start, BLOCK_SIZE);
  }

  @Override
  public boolean hasNext() {
    return !readAhead.isEmpty() || rows.hasNext();
  }

  @Override
  public Decision<T> next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    // Reads ahead if need be, so that the clock below times decisions and not the file.
    loop.nextArrival();
    long before = System.nanoTime();
    int handle = loop.decideNext();
    nanos += System.nanoTime() - before;
    T row = readAhead.remove();
    return handle == EventLoop.BLOCKED
        ? new Decision<>(row, null, loop.lastReason())
        : new Decision<>(row, carrier.lightpath(handle), null);
  }

  public TrafficResult summary() {
    return loop.tally()
        .result(
            table.settings(),
            null,
            loop.tally().requests() * 1e9 / Math.max(1, nanos),
            Intervals.NONE);
  }

  private void fill(Requests block) {
    for (block.size = 0; block.size < block.capacity() && rows.hasNext(); block.size++) {
      readAhead.add(rows.next());
      Request request = requestOf.apply(readAhead.getLast());
      int at = block.size;
      block.arrival[at] = request.arrival();
      block.departure[at] = request.departure();
      block.source[at] = request.source();
      block.destination[at] = request.destination();
      block.gbps[at] = request.gbps();
      block.row[at] = table.catalogue().rowFor(request.gbps());
      int found = Arrays.binarySearch(rateClasses, request.gbps());
      block.rateClass[at] = found >= 0 ? found : -found - 1;
    }
  }
}
