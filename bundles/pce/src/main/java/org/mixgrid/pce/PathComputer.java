package org.mixgrid.pce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.CandidateReport;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.PathReport;
import org.mixgrid.api.policy.RoutingPolicy;
import org.mixgrid.api.policy.SpectrumPolicy;
import org.mixgrid.resource.Footprint;
import org.mixgrid.resource.SpectrumMap;

/**
 * Decides requests against a spectrum map, which it never changes. The controller, replays and
 * simulations all decide through this class. For one thread at a time.
 */
public final class PathComputer {
  private final CandidateTable table;
  private final SpectrumMap map;
  private final MapView view;
  private final MapFits fits;
  private final RoutingPolicy routing;
  private final SpectrumPolicy spectrumPolicy;
  private final boolean ranksEachTime;
  private final RandomGenerator random;
  private int[] firstSlots = new int[4];

  public PathComputer(CandidateTable table, SpectrumMap map, RandomGenerator random) {
    this.table = table;
    this.map = map;
    this.random = random;
    view = new MapView(map);
    fits = new MapFits(map);
    routing = table.policy().routing();
    spectrumPolicy = table.policy().spectrum();
    ranksEachTime = routing.readsSpectrum();
  }

  /**
   * The chosen candidate, or null if the request is blocked. Its slots are in {@link #firstSlots}.
   *
   * @param row the request's row of the catalogue
   */
  public @Nullable Candidate decide(int source, int destination, int row) {
    Candidate[] candidates = table.shortlist(source, destination, row).candidates();
    Candidate chosen = ranksEachTime ? bestFeasible(candidates) : firstFeasible(candidates);
    if (chosen != null) {
      firstSlots[0] = pickSlot(chosen.firstFootprint(), firstSlots[0]);
      if (chosen.segmentCount() > 1) {
        pickLaterSlots(chosen);
      }
    }
    return chosen;
  }

  /** The first slot of each segment of the last decision, until the next one. */
  public int[] firstSlots() {
    return firstSlots;
  }

  /** Why {@link #decide} blocked this request. */
  public BlockReason blockReason(int source, int destination, int row) {
    return table.shortlist(source, destination, row).ifNoneFits();
  }

  /** A decision, with the fate of each candidate. */
  public PathReport explain(int source, int destination, int row) {
    Candidate chosen = decide(source, destination, row);
    Explainer explainer = new Explainer(routing, map, chosen);
    List<CandidateReport> reports =
        table.candidates(source, destination, row).stream().map(explainer::report).toList();
    String policy = table.policy().name();
    return chosen == null
        ? new PathReport(policy, null, null, blockReason(source, destination, row), reports)
        : new PathReport(policy, chosen.at(firstSlots), null, null, reports);
  }

  /** Every lightpath that fits, one for each candidate, in the order of the policy's liking. */
  List<Lightpath> feasibleBestFirst(int source, int destination, int row) {
    List<Candidate> candidates =
        new ArrayList<>(List.of(table.shortlist(source, destination, row).candidates()));
    candidates.sort(
        Comparator.comparingInt(Candidate::segmentCount)
            .thenComparingDouble(each -> routing.rank(each, view) + 0.0));
    List<Lightpath> feasible = new ArrayList<>();
    for (Candidate candidate : candidates) {
      if (findLowestSlots(candidate)) {
        firstSlots[0] = pickSlot(candidate.firstFootprint(), firstSlots[0]);
        pickLaterSlots(candidate);
        feasible.add(candidate.at(firstSlots));
      }
    }
    return feasible;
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
    if (firstSlots.length < candidate.segmentCount()) {
      firstSlots = Arrays.copyOf(firstSlots, candidate.segmentCount());
    }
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
      throw new InvalidInputException(
          "policy: \"%s\" chose slot %s, where the lightpath does not fit"
              .formatted(spectrumPolicy.name(), slot));
    }
    return slot;
  }
}
