package org.mixgrid.pce;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.resource.Footprint;
import org.mixgrid.resource.SpectrumMap;
import org.mixgrid.topology.Topology;

/**
 * What {@code pack} has learnt of the demand: the cheapest path of each recent request, and what a
 * place to put it is worth. Only {@link #note} changes what it answers, so a dry run leaves no
 * trace.
 */
public final class Watchlist {
  private static final int REMEMBERED_REQUESTS = 32_768;

  /** Each footprint's room is measured anew within this many requests. */
  private static final int REVIEW_PERIOD = 128;

  /** One that is worth less than this share of the mean costs more time than it saves blocking. */
  private static final double NEGLIGIBLE = 0.25;

  private static final Watched[] NONE = {};

  /** One footprint that requests have wanted. */
  private static final class Watched {
    final Footprint footprint;
    double gbps;
    int requests;
    boolean matters;
    double lossPerFit;
    long visit;

    Watched(Footprint footprint) {
      this.footprint = footprint;
    }
  }

  private record Sighting(Watched watched, double gbps) {}

  private final Map<Footprint, Watched> byFootprint = new HashMap<>();
  private final Deque<Sighting> recent = new ArrayDeque<>();
  private final Deque<Watched> toReview = new ArrayDeque<>();

  /** Those that matter, by spectrum. */
  private final Watched[][] onSpectrum;

  private double totalGbps;
  private long totalWidth;

  // Those that share a link with the footprint in focus, and what it holds on that link.
  private Watched[] crossed = NONE;
  private int[] heldThere = new int[0];
  private int crossedCount;
  private long visit;

  public Watchlist(Topology topology) {
    onSpectrum = new Watched[topology.spectrumCount()][];
    Arrays.fill(onSpectrum, NONE);
  }

  void note(Candidate cheapest, double gbps, SpectrumMap map) {
    for (SegmentPlan segment : cheapest.segments) {
      Watched watched = byFootprint.get(segment.footprint);
      if (watched == null) {
        watched = new Watched(segment.footprint);
        byFootprint.put(segment.footprint, watched);
        toReview.addFirst(watched);
      }
      recent.add(new Sighting(watched, gbps));
      count(recent.getLast(), 1);
      if (recent.size() > REMEMBERED_REQUESTS) {
        count(recent.remove(), -1);
      }
    }
    for (int left = toReview.size() / REVIEW_PERIOD; left >= 0; left--) {
      review(toReview.remove(), map);
    }
  }

  private void count(Sighting sighting, int sign) {
    sighting.watched.requests += sign;
    sighting.watched.gbps += sign * sighting.gbps;
    totalGbps += sign * sighting.gbps;
    totalWidth += (long) sign * sighting.watched.footprint.widest();
  }

  /** Room is valued by its logarithm: the last place is worth most, and each further one less. */
  private void review(Watched watched, SpectrumMap map) {
    if (watched.requests == 0) {
      byFootprint.remove(watched.footprint);
      setMatters(watched, false);
      return;
    }
    toReview.add(watched);
    Footprint footprint = watched.footprint;
    int fits = 0;
    for (long word : map.allFits(footprint)) {
      fits += Long.bitCount(word);
    }
    double places = (double) fits * footprint.step() / footprint.widest();
    double worth = watched.gbps / (totalGbps * meanWidth() * (1 + places));
    watched.lossPerFit = worth * footprint.step() * onSpectrum.length;
    setMatters(watched, worth * footprint.widest() * byFootprint.size() > NEGLIGIBLE);
  }

  private void setMatters(Watched watched, boolean matters) {
    if (matters != watched.matters) {
      watched.matters = matters;
      for (int hop = 0; hop < watched.footprint.hops(); hop++) {
        int spectrum = watched.footprint.spectrum(hop);
        onSpectrum[spectrum] =
            matters ? with(onSpectrum[spectrum], watched) : without(onSpectrum[spectrum], watched);
      }
    }
  }

  private static Watched[] with(Watched[] list, Watched watched) {
    Watched[] longer = Arrays.copyOf(list, list.length + 1);
    longer[list.length] = watched;
    return longer;
  }

  private static Watched[] without(Watched[] list, Watched watched) {
    Watched[] shorter = Arrays.copyOf(list, list.length - 1);
    for (int index = 0; index < shorter.length; index++) {
      if (shorter[index] == watched) {
        shorter[index] = list[shorter.length];
      }
    }
    return shorter;
  }

  /** Of recent requests, in slots; one channel before the first. */
  double meanWidth() {
    return recent.isEmpty() ? SlotRange.SLOTS_PER_CHANNEL : (double) totalWidth / recent.size();
  }

  /** Prepares {@link #loss} for one footprint. */
  void focusOn(Footprint footprint) {
    long now = ++visit;
    int count = 0;
    for (int hop = 0; hop < footprint.hops(); hop++) {
      Watched[] onLink = onSpectrum[footprint.spectrum(hop)];
      if (crossed.length < count + onLink.length) {
        crossed = Arrays.copyOf(crossed, 2 * (count + onLink.length));
        heldThere = Arrays.copyOf(heldThere, crossed.length);
      }
      for (Watched watched : onLink) {
        crossed[count] = watched;
        heldThere[count] = footprint.width(hop);
        // Counted once, and without a branch: an earlier visit is a lower number.
        count += (int) ((watched.visit - now) >>> 63);
        watched.visit = now;
      }
    }
    crossedCount = count;
  }

  /**
   * What the footprint in focus would take from the others. It stops counting at {@code enough}.
   */
  double loss(SpectrumMap map, int firstSlot, double enough) {
    double loss = 0;
    for (int index = 0; index < crossedCount && loss < enough; index++) {
      Watched watched = crossed[index];
      loss +=
          watched.lossPerFit * map.fitsOverlapping(watched.footprint, firstSlot, heldThere[index]);
    }
    return loss;
  }
}
