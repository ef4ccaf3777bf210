package org.mixgrid.api.traffic;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.policy.Modulation;

/**
 * What some traffic met, warm-up left out. A figure that has no meaning is absent.
 *
 * @param requests counted requests, over all runs
 * @param bbr blocked Gb/s over requested Gb/s
 * @param bbrCi95 half the width of the 95% confidence interval of {@code bbr}, from several runs
 * @param blocking the blocked share of requests
 * @param blockingByRate that share for each rate in Gb/s that was asked for
 * @param blockedByReason the number of blocked requests for each reason
 * @param utilisation held slots over unreserved slots, averaged over time
 * @param requestsPerSecond all requests, warm-up included, over the wall time of the event loops
 * @param peakTransceivers the most that were in use at once, at each node that has an inventory;
 *     ports if it lists only those
 */
public record TrafficResult(
    String policy,
    Modulation modulation,
    @Nullable Double load,
    @Nullable Double erlangs,
    long requests,
    double bbr,
    @Nullable Double bbrCi95,
    double blocking,
    @Nullable Double blockingCi95,
    Map<Double, Double> blockingByRate,
    Map<Double, Double> blockingByRateCi95,
    Map<BlockReason, Long> blockedByReason,
    @Nullable Double meanHops,
    @Nullable Double utilisation,
    double movesPerRequest,
    double requestsPerSecond,
    Map<String, Integer> peakTransceivers) {
  public TrafficResult {
    peakTransceivers = Collections.unmodifiableMap(new LinkedHashMap<>(peakTransceivers));
    blockingByRate = Collections.unmodifiableMap(new TreeMap<>(blockingByRate));
    blockingByRateCi95 = Collections.unmodifiableMap(new TreeMap<>(blockingByRateCi95));
    blockedByReason = Collections.unmodifiableMap(new TreeMap<>(blockedByReason));
  }

  public TrafficResult(
      String policy,
      Modulation modulation,
      @Nullable Double load,
      @Nullable Double erlangs,
      long requests,
      double bbr,
      @Nullable Double bbrCi95,
      double blocking,
      @Nullable Double blockingCi95,
      Map<Double, Double> blockingByRate,
      Map<Double, Double> blockingByRateCi95,
      Map<BlockReason, Long> blockedByReason,
      @Nullable Double meanHops,
      @Nullable Double utilisation,
      double movesPerRequest,
      double requestsPerSecond) {
    this(
        policy,
        modulation,
        load,
        erlangs,
        requests,
        bbr,
        bbrCi95,
        blocking,
        blockingCi95,
        blockingByRate,
        blockingByRateCi95,
        blockedByReason,
        meanHops,
        utilisation,
        movesPerRequest,
        requestsPerSecond,
        Map.of());
  }

  public long blockedRequests() {
    return blockedByReason.values().stream().mapToLong(Long::longValue).sum();
  }
}
