package org.mixgrid.emulator;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.mixgrid.api.network.Catalogue;

/** Draws one run's requests. */
final class PoissonSource {
  private final Streams streams;
  private final int nodes;
  private final double meanGap;
  private final double[] rates;
  private final int[] rows;
  private final AliasTable rateTable;
  private double now;

  PoissonSource(Traffic traffic, int nodes, Catalogue catalogue, Streams streams) {
    this.streams = streams;
    this.nodes = nodes;
    meanGap = Traffic.MEAN_HOLDING_SECONDS / traffic.erlangs();
    rates = traffic.rates();
    rows = Arrays.stream(rates).mapToInt(catalogue::rowFor).toArray();
    rateTable = new AliasTable(traffic.shares());
  }

  void next(Request request) {
    now += meanGap * exponential(streams.arrivals());
    request.arrival = now;
    request.departure = now + Traffic.MEAN_HOLDING_SECONDS * exponential(streams.holding());
    long bits = streams.pairs().nextLong();
    request.source = (int) ((bits >>> 32) * nodes >>> 32);
    int other = (int) ((bits & 0xFFFF_FFFFL) * (nodes - 1) >>> 32);
    request.destination = other + ((request.source - other - 1) >>> 31);
    request.rateClass = rateTable.pick(streams.rates().nextLong());
    request.gbps = rates[request.rateClass];
    request.row = rows[request.rateClass];
  }

  private static double exponential(SplittableRandom random) {
    return -Math.log(1 - random.nextDouble());
  }
}
