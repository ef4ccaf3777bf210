package org.mixgrid.pce.pack;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.policy.Allocation;
import org.mixgrid.api.policy.AllocationRequest;
import org.mixgrid.api.policy.Allocator;
import org.mixgrid.api.policy.CandidatePath;

/** One run's {@link Pack}. */
final class Packer implements Allocator {
  /** The harm counts as at least this share of the price, so the price rules most paths out. */
  private static final double LEAST_HARM = 0.15;

  /**
   * Paths of more than this many times the slots of the first are priced only until they have lost.
   */
  private static final double DETOUR = 1.6;

  private final Watchlist watchlist = new Watchlist();

  private final SlotScores slotScores = new SlotScores(watchlist);
  private double[] prices = {};
  private int[] slots = {};

  @Override
  public @Nullable Allocation choose(AllocationRequest request) {
    List<? extends CandidatePath> candidates = request.candidates();

    if (prices.length < candidates.size()) {
      prices = new double[candidates.size()];
    }

    Allocation best = null;
    for (int first = 0, end = 0; first < candidates.size(); first = end) {
      int segments = candidates.get(first).segmentCount();
      if (best != null && segments > slots.length) {
        break;
      }
      double mostCost =
          best == null ? DETOUR * candidates.get(first).cost() : Double.POSITIVE_INFINITY;
      double mostPrice = scoreOf(best) / (1 + LEAST_HARM) * watchlist.meanWidth();
      for (;
          end < candidates.size()
              && candidates.get(end).segmentCount() == segments
              && candidates.get(end).cost() <= mostCost;
          end++) {
        prices[end] =
            LinkPrices.of(candidates.get(end), request.spectrum(), mostPrice)
                / watchlist.meanWidth();
      }
      slots = slots.length == segments ? slots : new int[segments];
      best = bestOf(request, first, end, best);
    }
    return best;
  }

  private static double scoreOf(@Nullable Allocation allocation) {
    return allocation == null ? Double.POSITIVE_INFINITY : allocation.score();
  }

  /** Scores the cheapest first, until no other can win. */
  private @Nullable Allocation bestOf(
      AllocationRequest request, int first, int end, @Nullable Allocation soFar) {
    Allocation best = soFar;
    double bestScore = scoreOf(best);
    for (int left = end - first; left > 0; left--) {
      int next = first;
      for (int index = first + 1; index < end; index++) {
        next = prices[index] < prices[next] ? index : next;
      }
      if ((1 + LEAST_HARM) * prices[next] >= bestScore) {
        break;
      }
      CandidatePath candidate = request.candidates().get(next);
      double score = score(request, candidate, prices[next], bestScore);
      if (score < bestScore) {
        best = new Allocation(candidate, slots, score);
        bestScore = score;
      }
      prices[next] = Double.POSITIVE_INFINITY;
    }
    return best;
  }

  /** Infinite if it does not fit, or cannot win. Leaves its best slots in {@link #slots}. */
  private double score(
      AllocationRequest request, CandidatePath candidate, double price, double toBeat) {
    double harm = 0;
    for (int segment = 0; segment < slots.length && harm < Double.POSITIVE_INFINITY; segment++) {
      harm +=
          slotScores.leastHarm(
              request.spectrum(),
              candidate.segment(segment),
              request.fits(candidate, segment),
              toBeat - price - harm);
      slots[segment] = slotScores.bestSlot();
    }
    return price + Math.max(harm, LEAST_HARM * price);
  }

  @Override
  public void arrived(AllocationRequest request, @Nullable Allocation allocation) {
    if (request.gbps() > 0 && !request.candidates().isEmpty()) {
      watchlist.note(request.candidates().get(0), request.gbps(), request.spectrum());
    }
  }
}
