package org.mixgrid.pce;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.CandidateReport;
import org.mixgrid.api.intent.Lightpath;

/**
 * Decides requests against a spectrum map, which it never changes. The controller, replays and
 * simulations all decide through this class. For one thread at a time.
 */
public final class PathComputer {
  private final CandidateTable table;
  private final PolicyState state;
  private final Chooser chooser;

  public PathComputer(CandidateTable table, PolicyState state) {
    this.table = table;
    this.state = state;

    Chooser policy =
        table.policy().packs() ? new Packer(state) : new RouteThenFit(table.policy(), state);
    Integer slot = table.firstSlot();
    chooser =
        slot != null
            ? new AtSlotChooser(policy, state, slot)
            : state.units() == null ? policy : new EquippedChooser(policy, state, state.units());
  }

  /**
   * The chosen candidate, or null if the request is blocked. Its slots are in {@link #firstSlots}.
   *
   * @param row the request's row of the catalogue
   */
  public @Nullable Candidate decide(int source, int destination, int row) {
    return chooser.choose(table.shortlist(source, destination, row).candidates());
  }

  /** As {@link #decide}, with the slots and units. */
  public @Nullable Placement place(int source, int destination, int row) {
    Candidate chosen = decide(source, destination, row);
    return chosen == null ? null : Placement.of(chosen, firstSlots(), state);
  }

  /** One usable candidate at the slots that the policy picks, or null if it does not fit. */
  public @Nullable Placement place(Candidate candidate) {
    return chooser.place(candidate) ? Placement.of(candidate, firstSlots(), state) : null;
  }

  /** The policy's pick among some first slots at which a candidate of one segment fits. */
  int pickAmong(Candidate candidate, long[] allowed) {
    return chooser.pickAmong(candidate.firstFootprint(), allowed);
  }

  /** The first slot of each segment of the last decision, until the next one. */
  public int[] firstSlots() {
    return chooser.firstSlots;
  }

  /**
   * The fate of each candidate in a decision that has been made.
   *
   * @param chosen absent if the request is blocked
   * @param needsBackup whether a candidate could win only together with a backup
   */
  public List<CandidateReport> explain(
      int source, int destination, int row, @Nullable Lightpath chosen, boolean needsBackup) {
    return new Explainer(
            chooser, state, new Demand(table, source, destination, row), chosen, needsBackup)
        .reports();
  }

  /** Every lightpath that fits, one for each candidate, in the order of the policy's liking. */
  List<Lightpath> feasibleBestFirst(Candidate[] candidates) {
    Map<Candidate, Double> ranks =
        Stream.of(candidates).collect(Collectors.toMap(each -> each, chooser::rank));
    List<Candidate> sorted = new ArrayList<>(List.of(candidates));
    sorted.sort(Comparator.comparingInt(Candidate::segmentCount).thenComparing(ranks::get));
    List<Lightpath> feasible = new ArrayList<>();
    for (Candidate candidate : sorted) {
      Placement placement = place(candidate);
      if (placement != null) {
        feasible.add(placement.lightpath());
      }
    }
    return feasible;
  }
}
