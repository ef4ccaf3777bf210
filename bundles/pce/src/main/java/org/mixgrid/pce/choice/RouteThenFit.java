package org.mixgrid.pce.choice;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.policy.RoutingPolicy;
import org.mixgrid.api.policy.SpectrumPolicy;
import org.mixgrid.pce.candidate.Candidate;
import org.mixgrid.pce.candidate.MapView;
import org.mixgrid.pce.candidate.PolicyState;
import org.mixgrid.pce.policy.Policy;
import org.mixgrid.resource.Footprint;
import org.mixgrid.resource.SpectrumMap;

/** {@code ROUTING+SPECTRUM}: the routing picks a path, and the spectrum policy then its slots. */
public final class RouteThenFit extends Chooser {
  private final SpectrumMap map;
  private final MapView view;
  private final MapFits fits;
  private final RoutingPolicy routing;
  private final SpectrumPolicy spectrumPolicy;
  private final boolean ranksEachTime;
  private final RandomGenerator random;

  public RouteThenFit(Policy policy, PolicyState state) {
    map = state.map();
    random = state.random();
    view = new MapView(map);
    fits = new MapFits(map);
    routing = policy.routing();
    spectrumPolicy = policy.spectrum();
    ranksEachTime = routing.readsSpectrum();
  }

  @Override
  public @Nullable Candidate choose(Candidate[] candidates) {
    Candidate chosen = ranksEachTime ? bestFeasible(candidates) : firstFeasible(candidates);
    if (chosen != null) {
      pickSlots(chosen);
    }
    return chosen;
  }

  @Override
  public boolean place(Candidate candidate) {
    boolean feasible = findLowestSlots(candidate);
    if (feasible) {
      pickSlots(candidate);
    }
    return feasible;
  }

  @Override
  public int pickAmong(Candidate candidate, int segment, long[] allowed) {
    int slot = spectrumPolicy.firstSlot(fits.among(candidate.footprint(segment), allowed), random);
    if (slot < 0 || SpectrumMap.nextSetBit(allowed, slot) != slot) {
      throw misfit(spectrumPolicy.name(), slot);
    }
    return slot;
  }

  @Override
  public double rank(Candidate candidate) {
    // Adding zero makes -0.0 and 0.0 tie.
    return routing.rank(candidate, view) + 0.0;
  }

  @Override
  public String describe(double rank) {
    return routing.describe(rank);
  }

  @Override
  public String name() {
    return routing.name();
  }

  private void pickSlots(Candidate chosen) {
    firstSlots[0] = pickSlot(chosen.firstFootprint(), firstSlots[0]);
    if (chosen.segmentCount() > 1) {
      pickLaterSlots(chosen);
    }
  }

  private @Nullable Candidate firstFeasible(Candidate[] candidates) {
    for (Candidate candidate : candidates) {
      if (findLowestSlots(candidate)) {
        return candidate;
      }
    }
    return null;
  }

  private @Nullable Candidate bestFeasible(Candidate[] candidates) {
    Candidate best = null;
    double bestRank = 0;
    for (Candidate candidate : candidates) {
      if (best != null && candidate.segmentCount() > best.segmentCount()) {
        break;
      }
      double rank = routing.rank(candidate, view);
      if ((best == null || rank < bestRank) && findLowestSlots(candidate)) {
        best = candidate;
        bestRank = rank;
      }
    }
    // A later candidate may have overwritten the winner's slots before it failed.
    return best != null && findLowestSlots(best) ? best : null;
  }

  private boolean findLowestSlots(Candidate candidate) {
    int slot = map.lowestFit(candidate.firstFootprint());
    firstSlots[0] = slot;
    return slot != SpectrumMap.NONE && (candidate.segmentCount() == 1 || findLaterSlots(candidate));
  }

  private boolean findLaterSlots(Candidate candidate) {
    makeRoomFor(candidate);
    for (int segment = 1; segment < candidate.segmentCount(); segment++) {
      firstSlots[segment] = map.lowestFit(candidate.footprint(segment));
      if (firstSlots[segment] == SpectrumMap.NONE) {
        return false;
      }
    }
    return true;
  }

  private void pickLaterSlots(Candidate chosen) {
    for (int segment = 1; segment < chosen.segmentCount(); segment++) {
      firstSlots[segment] = pickSlot(chosen.footprint(segment), firstSlots[segment]);
    }
  }

  private int pickSlot(Footprint footprint, int lowest) {
    int slot = spectrumPolicy.firstSlot(fits.of(footprint, lowest), random);
    if (slot != lowest && !map.fits(footprint, slot)) {
      throw misfit(spectrumPolicy.name(), slot);
    }
    return slot;
  }
}
