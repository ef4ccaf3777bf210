package org.mixgrid.pce;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mixgrid.pce.policy.Policy;
import org.mixgrid.resource.Footprint;

/**
 * {@code pack}: takes the path and first slot with the lowest score, which is the price of the
 * slots held plus the harm that the window does to later requests.
 */
final class Packer extends Chooser {
  /** The harm counts as at least this share of the price, so the price rules most paths out. */
  private static final double LEAST_HARM = 0.15;

  private final Watchlist watchlist;
  private final LinkPrices linkPrices;
  private final SlotScores slotScores;
  private double[] prices = new double[0];
  private int[] trialSlots = new int[0];

  Packer(PolicyState state) {
    watchlist = state.watchlist();
    linkPrices = new LinkPrices(state.map());
    slotScores = new SlotScores(state);
  }

  @Override
  @Nullable Candidate choose(Candidate[] candidates) {
    linkPrices.forget();
    if (prices.length < candidates.length) {
      prices = new double[candidates.length];
    }
    double perSlot = 1 / watchlist.meanWidth();
    Candidate best = null;
    for (int first = 0, end = 0; best == null && first < candidates.length; first = end) {
      while (end < candidates.length
          && candidates[end].segmentCount() == candidates[first].segmentCount()) {
        prices[end] = perSlot * linkPrices.of(candidates[end]);
        end++;
      }
      best = bestOf(candidates, first, end);
    }
    return best;
  }

  /** Scores the cheapest first, until no other can win. */
  private @Nullable Candidate bestOf(Candidate[] candidates, int first, int end) {
    Candidate best = null;
    double bestScore = Double.POSITIVE_INFINITY;
    for (int left = end - first; left > 0; left--) {
      int next = first;
      for (int index = first + 1; index < end; index++) {
        next = prices[index] < prices[next] ? index : next;
      }
      if ((1 + LEAST_HARM) * prices[next] >= bestScore) {
        break;
      }
      double score = score(candidates[next], prices[next], bestScore);
      if (score < bestScore) {
        best = candidates[next];
        bestScore = score;
        keepSlots(best);
      }
      prices[next] = Double.POSITIVE_INFINITY;
    }
    return best;
  }

  @Override
  boolean place(Candidate candidate) {
    boolean feasible = Double.isFinite(rank(candidate));
    keepSlots(candidate);
    return feasible;
  }

  @Override
  int pickAmong(Footprint footprint, long[] allowed) {
    slotScores.leastHarm(footprint, allowed, Double.POSITIVE_INFINITY);
    return slotScores.bestSlot();
  }

  @Override
  double rank(Candidate candidate) {
    linkPrices.forget();
    return score(
        candidate, 1 / watchlist.meanWidth() * linkPrices.of(candidate), Double.POSITIVE_INFINITY);
  }

  @Override
  String describe(double rank) {
    return String.format(Locale.ROOT, "score %.3f", rank);
  }

  @Override
  String name() {
    return Policy.PACK;
  }

  private void keepSlots(Candidate candidate) {
    makeRoomFor(candidate);
    System.arraycopy(trialSlots, 0, firstSlots, 0, candidate.segmentCount());
  }

  /** Infinite if it does not fit, or cannot win. Leaves its best slots in {@link #trialSlots}. */
  private double score(Candidate candidate, double price, double toBeat) {
    if (trialSlots.length < candidate.segmentCount()) {
      trialSlots = new int[candidate.segmentCount()];
    }
    double harm = 0;
    for (int segment = 0; segment < candidate.segmentCount() && Double.isFinite(harm); segment++) {
      harm += slotScores.leastHarm(candidate.footprint(segment), toBeat - price - harm);
      trialSlots[segment] = slotScores.bestSlot();
    }
    return price + Math.max(harm, LEAST_HARM * price);
  }
}
