package org.mixgrid.topology.physical;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.mixgrid.api.network.Optics;
import org.mixgrid.api.network.Physical.Field;

/** Judges paths for one mode. */
public final class Receiver {
  private static final double MOST_NOISE = 50;
  private static final double REFERENCE_GHZ = 12.5;

  /**
   * In the direction that decides. An impairment beyond the mode's tables gives an infinite
   * penalty.
   */
  public record Verdict(double gsnrDb, double penaltyDb, double marginDb, boolean back) {}

  private final Optics optics;
  private final double endsNoise;
  private final double neededDb;
  private final double hopelessNoise;

  /** Up to this noise there is a margin, whatever point of the tables a path is at. */
  private final double safeNoise;

  Receiver(Optics optics, Figures network) {
    this.optics = optics;
    endsNoise =
        Figures.linear(-requireNonNullElse(optics.txOsnrDb(), network.get(Field.TX_OSNR_DB)))
            + Figures.linear(-network.get(Field.ADD_DROP_OSNR_DB));
    neededDb = optics.osnrDb() + network.get(Field.MARGIN_DB);
    // Where the margin is zero with no penalty, and a little more so that rounding decides nothing.
    hopelessNoise = noiseAt(neededDb) + 1e-12;
    safeNoise =
        noiseAt(neededDb + worst(optics.cd()) + worst(optics.pmd()) + worst(optics.pdl())) - 1e-12;
  }

  private double noiseAt(double gsnrDb) {
    return Math.log1p(
        Math.max(0, Figures.linear(-gsnrDb) - endsNoise) * optics.gbd() / REFERENCE_GHZ);
  }

  private static double worst(List<Optics.Penalty> table) {
    return table.stream().mapToDouble(Optics.Penalty::db).max().orElse(0);
  }

  /** Whether the margin is below zero here and on every longer path: noise only grows. */
  public boolean isHopeless(Transmission path) {
    return path.there().noise() > hopelessNoise;
  }

  public boolean hasMargin(Transmission path) {
    return !isHopeless(path)
        && hasMargin(path.there())
        && (!path.bothWays || path.isSymmetric() || hasMargin(path.back()));
  }

  /** Most paths are far from the limit on one side or the other, and need no logarithm. */
  private boolean hasMargin(Impairments path) {
    double penaltyDb = penalty(path);
    return Double.isFinite(penaltyDb)
        && (path.noise() < safeNoise || gsnrDb(path.noise()) - penaltyDb - neededDb >= 0);
  }

  private double penalty(Impairments path) {
    return penalty(optics.cd(), path.cdPsNm())
        + penalty(optics.pmd(), path.pmdPs())
        + penalty(optics.pdl(), path.pdlDb());
  }

  /** The direction of the lower margin, and then of the lower GSNR. */
  public Verdict judge(Transmission path) {
    Verdict there = judge(path.there(), false);
    if (!path.bothWays || path.isSymmetric()) {
      return there;
    }
    Verdict back = judge(path.back(), true);
    return back.marginDb < there.marginDb
            || (back.marginDb == there.marginDb && back.gsnrDb < there.gsnrDb)
        ? back
        : there;
  }

  private Verdict judge(Impairments path, boolean back) {
    double gsnrDb = gsnrDb(path.noise());
    double penaltyDb = penalty(path);
    return new Verdict(gsnrDb, penaltyDb, gsnrDb - penaltyDb - neededDb, back);
  }

  public double gbd() {
    return optics.gbd();
  }

  public double gsnrDb(double noise) {
    return gsnrDb(noise, optics.gbd(), endsNoise);
  }

  static double gsnrDb(double noise, double gbd, double endsNoise) {
    return -10
        * Math.log10(Math.expm1(Math.min(noise, MOST_NOISE)) * REFERENCE_GHZ / gbd + endsNoise);
  }

  private static double penalty(List<Optics.Penalty> table, double value) {
    if (table.isEmpty()) {
      return 0;
    }
    Optics.Penalty below = table.get(0).value() > 0 ? new Optics.Penalty(0, 0) : table.get(0);
    for (int index = 0; index < table.size() && value >= below.value(); index++) {
      Optics.Penalty above = table.get(index);
      if (value <= above.value()) {
        return value == above.value()
            ? above.db()
            : below.db()
                + (above.db() - below.db())
                    * (value - below.value())
                    / (above.value() - below.value());
      }
      below = above;
    }
    return Double.POSITIVE_INFINITY;
  }
}
