package org.mixgrid.emulator;

import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.traffic.TrafficResult;
import org.mixgrid.emulator.traffic.Traffic;
import org.mixgrid.pce.policy.PolicySettings;

/** The counts of one run, or of several added up. */
public final class Tally implements Serializable {
  private static final long serialVersionUID = 1;

  private final double[] rates;
  private final long[] offered;
  private final long[] blocked;
  private final long[] blockedByReason = new long[BlockReason.values().length];
  private final LinkedHashMap<String, Integer> peaks = new LinkedHashMap<>();
  private double offeredGbps;
  private double blockedGbps;
  private long hops;
  private long moves;
  private double heldSlotSeconds;
  private double usableSlotSeconds;

  /** With the rate of each class that is reported apart. */
  Tally(double[] rates) {
    this.rates = rates;
    offered = new long[rates.length];
    blocked = new long[rates.length];
  }

  /** The runs of one simulation, added up in order. */
  public static Tally sum(List<Tally> runs) {
    Tally sum = runs.get(0).emptyCopy();
    for (Tally run : runs) {
      Arrays.setAll(sum.offered, rate -> sum.offered[rate] + run.offered[rate]);
      Arrays.setAll(sum.blocked, rate -> sum.blocked[rate] + run.blocked[rate]);
      Arrays.setAll(
          sum.blockedByReason, reason -> sum.blockedByReason[reason] + run.blockedByReason[reason]);
      sum.offeredGbps += run.offeredGbps;
      sum.blockedGbps += run.blockedGbps;
      sum.hops += run.hops;
      sum.notePeaks(run.peaks);
      sum.moves += run.moves;
      sum.heldSlotSeconds += run.heldSlotSeconds;
      sum.usableSlotSeconds += run.usableSlotSeconds;
    }
    return sum;
  }

  /** With no hops if the request is blocked. */
  void offered(int rateClass, double gbps, int pathHops) {
    offered[rateClass]++;
    offeredGbps += gbps;
    hops += pathHops;
  }

  void blocked(int rateClass, double gbps, BlockReason reason) {
    blocked[rateClass]++;
    blockedGbps += gbps;
    blockedByReason[reason.ordinal()]++;
  }

  void setSlotSeconds(double held, double usable) {
    heldSlotSeconds = held;
    usableSlotSeconds = usable;
  }

  void setMoves(long count) {
    moves = count;
  }

  void notePeaks(Map<String, Integer> byNode) {
    byNode.forEach((node, peak) -> peaks.merge(node, peak, Math::max));
  }

  Tally emptyCopy() {
    return new Tally(rates);
  }

  long requests() {
    return Arrays.stream(offered).sum();
  }

  public double bbr() {
    return offeredGbps == 0 ? 0 : blockedGbps / offeredGbps;
  }

  public double blocking() {
    return (double) Arrays.stream(blocked).sum() / Math.max(1, requests());
  }

  /** The blocked share of each rate that was asked for. */
  public Map<Double, Double> blockingByRate() {
    Map<Double, Double> byRate = new HashMap<>();
    for (int rate = 0; rate < rates.length; rate++) {
      if (offered[rate] > 0) {
        byRate.put(rates[rate], (double) blocked[rate] / offered[rate]);
      }
    }
    return byRate;
  }

  public TrafficResult result(
      PolicySettings settings,
      @Nullable Traffic traffic,
      double requestsPerSecond,
      Intervals intervals) {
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
        intervals.bbr(),
        blocking(),
        intervals.blocking(),
        blockingByRate(),
        intervals.blockingByRate(),
        byReason,
        accepted == 0 ? null : (Double) ((double) hops / accepted),
        usableSlotSeconds == 0 ? null : (Double) (heldSlotSeconds / usableSlotSeconds),
        (double) moves / Math.max(1, requests()),
        requestsPerSecond,
        peaks);
  }
}
