package org.mixgrid.emulator;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.emulator.carrier.Carrier;
import org.mixgrid.emulator.carrier.Requests;
import org.mixgrid.emulator.traffic.AliasTable;
import org.mixgrid.emulator.traffic.Matrix;
import org.mixgrid.emulator.traffic.Streams;
import org.mixgrid.emulator.traffic.Traffic;
import org.mixgrid.emulator.traffic.TrafficShape;

/** Draws one run's requests, each attribute in a tight loop of its own. */
final class PoissonSource implements EventLoop.Source {
  private static final int SMALLEST_BLOCK = 4096;
  private static final int LARGEST_BLOCK = 1 << 16;

  private final Streams streams;
  private final ZigguratSampler.Exponential gaps;
  private final ZigguratSampler.Exponential holdings;
  private final int nodes;
  private final double meanGap;
  private final double longestHolding;
  private final double[] rates;
  private final int[] rows;
  private final AliasTable rateTable;
  private final @Nullable Matrix matrix;
  private final @Nullable AliasTable pairTable;
  private final int blockSize;
  private double now;

  PoissonSource(Traffic traffic, int nodes, Catalogue catalogue, Streams streams) {
    this.streams = streams;
    this.nodes = nodes;
    gaps = exponential(streams.arrivals());
    holdings = exponential(streams.holding());
    meanGap = Traffic.MEAN_HOLDING_SECONDS / traffic.erlangs();
    TrafficShape shape = traffic.shape();
    longestHolding = shape.truncatesHolding() ? 2 : Double.POSITIVE_INFINITY;
    rates = shape.rates();
    rows = Arrays.stream(rates).mapToInt(catalogue::rowFor).toArray();
    rateTable = new AliasTable(shape.shares());
    matrix = shape.matrix();
    pairTable = matrix == null ? null : new AliasTable(matrix.weights());
    blockSize = (int) Math.max(SMALLEST_BLOCK, Math.min(LARGEST_BLOCK, 8 * traffic.erlangs()));
  }

  private static ZigguratSampler.Exponential exponential(SplittableRandom stream) {
    return ZigguratSampler.Exponential.of(stream::nextLong);
  }

  /** An event loop that takes its requests from here. */
  EventLoop feed(Carrier carrier) {
    return new EventLoop(this, carrier, rates, 0, blockSize);
  }

  @Override
  public void fill(Requests block) {
    block.size = block.capacity();
    drawTimes(block);
    drawRates(block);
    if (matrix != null && pairTable != null) {
      drawPairs(block, matrix, pairTable);
    } else {
      drawUniformPairs(block);
    }
  }

  private void drawTimes(Requests block) {
    double time = now;
    for (int request = 0; request < block.size; request++) {
      time += meanGap * gaps.sample();
      double holding = holdings.sample();
      while (holding >= longestHolding) {
        holding = holdings.sample();
      }
      block.arrival[request] = time;
      block.departure[request] = time + Traffic.MEAN_HOLDING_SECONDS * holding;
    }
    now = time;
  }

  private void drawRates(Requests block) {
    SplittableRandom stream = streams.rates();
    for (int request = 0; request < block.size; request++) {
      int rate = rateTable.pick(stream.nextLong());
      block.rateClass[request] = rate;
      block.gbps[request] = rates[rate];
      block.row[request] = rows[rate];
    }
  }

  private void drawPairs(Requests block, Matrix pairs, AliasTable table) {
    for (int request = 0; request < block.size; request++) {
      int pair = table.pick(streams.pairs().nextLong());
      block.source[request] = pairs.sources()[pair];
      block.destination[request] = pairs.destinations()[pair];
    }
  }

  private void drawUniformPairs(Requests block) {
    SplittableRandom stream = streams.pairs();
    for (int request = 0; request < block.size; request++) {
      long bits = stream.nextLong();
      int source = (int) ((bits >>> 32) * nodes >>> 32);
      int other = (int) ((bits & 0xFFFF_FFFFL) * (nodes - 1) >>> 32);
      block.source[request] = source;
      // Counting among the other nodes: from the source on, one more.
      block.destination[request] = other + ((source - other - 1) >>> 31);
    }
  }
}
