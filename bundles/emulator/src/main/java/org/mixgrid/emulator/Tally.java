package org.mixgrid.emulator;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.policy.PolicySettings;
import org.mixgrid.api.traffic.TrafficResult;

/** The counts of one run, or of several added up. */
final class Tally {
  private final double[] rates;
  private final long[] offered;
  private final long[] blocked;
  private final long[] blockedByReason = new long[BlockReason.values().length];
  private double offeredGbps;
  private double blockedGbps;
  private long hops;
  private double heldSlotSeconds;
  private double usableSlotSeconds;

  /** With the rate of each class that is reported apart. */
  Tally(double[] rates) {
    this.rates = rates;
    offered = new long[rates.length];
    blocked = new long[rates.length];
  }

  void accepted(Request request, int pathHops) {
    offered[request.rateClass]++;
    offeredGbps += request.gbps;
    hops += pathHops;
  }

  void blocked(Request request, BlockReason reason) {
    offered[request.rateClass]++;
    offeredGbps += request.gbps;
    blocked[request.rateClass]++;
    blockedGbps += request.gbps;
    blockedByReason[reason.ordinal()]++;
  }

  void addSlotSeconds(double held, double usable) {
    heldSlotSeconds += held;
    usableSlotSeconds += usable;
  }

  Tally emptyCopy() {
    return new Tally(rates);
  }

  long requests() {
    return Arrays.stream(offered).sum();
  }

  double bbr() {
    return offeredGbps == 0 ? 0 : blockedGbps / offeredGbps;
  }

  double blocking() {
    return (double) Arrays.stream(blocked).sum() / Math.max(1, requests());
  }

  TrafficResult result(
      PolicySettings settings, @Nullable Traffic traffic, double requestsPerSecond) {
    Map<Double, Double> byRate = new HashMap<>();
    for (int rate = 0; rate < rates.length; rate++) {
      if (offered[rate] > 0) {
        byRate.put(rates[rate], (double) blocked[rate] / offered[rate]);
      }
    }
    Map<BlockReason, Long> byReason = new EnumMap<>(BlockReason.class);
    for (BlockReason reason : BlockReason.values()) {
      byReason.put(reason, blockedByReason[reason.ordinal()]);
    }
    long accepted = requests() - Arrays.stream(blocked).sum();
    return new TrafficResult(
        settings.policy(),
        settings.modulation(),
        traffic == null ? null : traffic.load(),
        traffic == null ? null : (Double) traffic.erlangs(),
        requests(),
        bbr(),
        null,
        blocking(),
        null,
        byRate,
        byReason,
        accepted == 0 ? null : (Double) ((double) hops / accepted),
        usableSlotSeconds == 0 ? null : (Double) (heldSlotSeconds / usableSlotSeconds),
        0,
        requestsPerSecond);
  }
}
