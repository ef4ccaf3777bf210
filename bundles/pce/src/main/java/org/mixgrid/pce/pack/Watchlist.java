package org.mixgrid.pce.pack;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.mixgrid.api.policy.CandidatePath;
import org.mixgrid.api.policy.NetworkSpectrum;
import org.mixgrid.api.policy.SegmentShape;

/**
 * What has been learnt of the demand: the cheapest path of each recent request, and what a place to
 * put it is worth.
 */
final class Watchlist {
  private static final int REMEMBERED_REQUESTS = 1 << 15;

  /** Each shape's room is measured anew within this many requests. */
  private static final int REVIEW_PERIOD = 1024;

  /** One that is worth less than this share of the mean costs more time than it saves blocking. */
  private static final double NEGLIGIBLE = 0.2;

  private static final double USUAL_WIDTH = 4;
  private static final long EVERY_FOURTH_BIT = 0x1111_1111_1111_1111L;

  private final Map<SegmentShape, Watched> byShape = new HashMap<>();
  private final Deque<Watched> toReview = new ArrayDeque<>();
  private final Watched[] recent = new Watched[REMEMBERED_REQUESTS];
  private final double[] recentGbps = new double[REMEMBERED_REQUESTS];
  private long seen;

  /** In parts of which {@link #REVIEW_PERIOD} make one. */
  private long reviewsDue;

  private double totalGbps;
  private long totalWidth;
  private double meanWidth = USUAL_WIDTH;

  /** Those that matter, by fibre; the narrowest first. */
  private Watched[][] onFibre = {};

  private long[] free = {};

  void note(CandidatePath cheapest, double gbps, NetworkSpectrum spectrum) {
    if (onFibre.length == 0) {
      onFibre = new Watched[spectrum.fibres()][0];
      free = new long[spectrum.fibres()];
    }
    for (int segment = 0; segment < cheapest.segmentCount(); segment++) {
      Watched watched = byShape.get(cheapest.segment(segment));
      if (watched == null) {
        watched = new Watched(cheapest.segment(segment));
        byShape.put(watched.shape, watched);
        toReview.addFirst(watched);
        reviewsDue += REVIEW_PERIOD;
      }
      int place = (int) (seen % REMEMBERED_REQUESTS);
      if (seen++ >= REMEMBERED_REQUESTS) {
        count(recent[place], recentGbps[place], -1);
      }
      recent[place] = watched;
      recentGbps[place] = gbps;
      count(watched, gbps, 1);
    }
    meanWidth = (double) totalWidth / Math.min(seen, REMEMBERED_REQUESTS);
    for (reviewsDue += toReview.size();
        reviewsDue >= REVIEW_PERIOD && !toReview.isEmpty();
        reviewsDue -= REVIEW_PERIOD) {
      review(toReview.remove(), spectrum);
    }
  }

  private void count(Watched watched, double gbps, int sign) {
    watched.requests += sign;
    watched.gbps += sign * gbps;
    totalGbps += sign * gbps;
    totalWidth += (long) sign * watched.shape.widest();
  }

  /** Room is valued by its logarithm: the last place is worth most, and each further one less. */
  private void review(Watched watched, NetworkSpectrum spectrum) {
    if (watched.requests == 0) {
      byShape.remove(watched.shape);
      setMatters(watched, false);
      return;
    }
    toReview.add(watched);
    SegmentShape shape = watched.shape;
    int fits = 0;
    for (long word : spectrum.fits(shape)) {
      fits += Long.bitCount(word);
    }
    double places = (double) fits * shape.step() / shape.widest();
    double worth = watched.gbps / (totalGbps * meanWidth * (1 + places));
    watched.lossPerFit = worth * shape.step() * onFibre.length;
    setMatters(
        watched,
        worth * shape.widest() * byShape.size() > NEGLIGIBLE * (watched.matters ? 0.8 : 1));
  }

  private void setMatters(Watched watched, boolean matters) {
    if (matters != watched.matters) {
      watched.matters = matters;
      for (int hop = 0; hop < watched.shape.hops(); hop++) {
        int fibre = watched.shape.fibre(hop);
        onFibre[fibre] = matters ? with(onFibre[fibre], watched) : without(onFibre[fibre], watched);
      }
    }
  }

  private static Watched[] with(Watched[] list, Watched watched) {
    Watched[] longer = Arrays.copyOf(list, list.length + 1);
    int at = list.length;
    for (; at > 0 && longer[at - 1].run > watched.run; at--) {
      longer[at] = longer[at - 1];
    }
    longer[at] = watched;
    return longer;
  }

  private static Watched[] without(Watched[] list, Watched watched) {
    int at = Arrays.asList(list).indexOf(watched);
    Watched[] shorter = Arrays.copyOf(list, list.length - 1);
    System.arraycopy(list, at + 1, shorter, at, shorter.length - at);
    return shorter;
  }

  /** Of recent requests, in slots. */
  double meanWidth() {
    return meanWidth;
  }

  /**
   * What a shape at a free first slot would take from the others. It stops counting at about {@code
   * enough}.
   */
  double loss(NetworkSpectrum spectrum, SegmentShape shape, int firstSlot, double enough) {
    long channels = EVERY_FOURTH_BIT << (-firstSlot & 3);
    boolean isRead = false;
    double loss = 0;
    for (int hop = 0; free.length > 0 && hop < shape.hops() && loss < enough; hop++) {
      int fibre = shape.fibre(hop);
      Watched[] crossing = onFibre[fibre];
      long own = spectrum.freeBits(fibre, firstSlot - Watched.WINDOW_BIT);
      int gap = Watched.freeBelow(own) + Watched.freeFrom(own);
      if (crossing.length > 0 && crossing[0].run <= gap) {
        if (!isRead) {
          spectrum.freeBits(firstSlot - Watched.WINDOW_BIT, free);
          isRead = true;
        }
        long belowItsEnd = -1L >>> Math.max(0, Long.SIZE - Watched.WINDOW_BIT - shape.width(hop));
        for (int index = 0; index < crossing.length && crossing[index].run <= gap; index++) {
          loss +=
              crossing[index].lossPerFit * crossing[index].fitsLostTo(free, channels, belowItsEnd);
        }
        // So that one that shares several links counts once.
        free[fibre] = 0;
      }
    }
    return loss;
  }
}
