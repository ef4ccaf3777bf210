package org.mixgrid.pce;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.CandidateReport;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.policy.AllocationPolicy;
import org.mixgrid.pce.candidate.Candidate;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.pce.candidate.Placement;
import org.mixgrid.pce.candidate.PolicyState;
import org.mixgrid.pce.choice.Arrival;
import org.mixgrid.pce.choice.AtSlotChooser;
import org.mixgrid.pce.choice.Chooser;
import org.mixgrid.pce.choice.EquippedChooser;
import org.mixgrid.pce.choice.JointChooser;
import org.mixgrid.pce.choice.RouteThenFit;

/**
 * Decides requests against a spectrum map, which it never changes. The controller, replays and
 * simulations all decide through this class. For one thread at a time.
 */
public final class PathComputer {
  private final CandidateTable table;
  private final PolicyState state;
  private final Chooser chooser;
  private final @Nullable JointChooser joint;

  /** Finds what a joint policy could have taken. */
  private @Nullable Chooser plain;

  public PathComputer(CandidateTable table, PolicyState state) {
    this.table = table;
    this.state = state;

    AllocationPolicy together = table.policy().joint();
    joint = together == null ? null : new JointChooser(together, table, state);
    chooser = joint != null ? joint : inTwoSteps(table, state);
  }

  private static Chooser inTwoSteps(CandidateTable table, PolicyState state) {
    Chooser policy = new RouteThenFit(table.policy(), state);
    Integer slot = table.firstSlot();
    return slot != null
        ? new AtSlotChooser(policy, state, slot)
        : state.units() == null ? policy : new EquippedChooser(policy, state, state.units());
  }

  private Chooser chooser(int source, int destination, int row) {
    if (joint != null) {
      joint.turnTo(source, destination, row);
    }
    return chooser;
  }

  private Chooser chooser(Candidate candidate, int row) {
    return chooser(
        candidate.topology.tail(candidate.arcs[0]),
        candidate.topology.head(candidate.arcs[candidate.hops() - 1]),
        row);
  }

  /**
   * Tells a joint policy of a new request that has been decided, before any slot changes hands.
   *
   * @return what to tell of its departure; absent if it is blocked, or the policy hears nothing
   */
  public @Nullable Arrival announce(
      int source,
      int destination,
      int row,
      CandidateTable.Shortlist shortlist,
      @Nullable Candidate served,
      int[] firstSlots) {
    if (joint == null) {
      return null;
    }
    joint.turnTo(source, destination, row);
    return joint.announce(shortlist.candidates(), served, firstSlots);
  }

  /** The reason to give for a request that is blocked. */
  public BlockReason blockReason(CandidateTable.Shortlist shortlist) {
    if (joint != null && plain().choose(shortlist.candidates()) != null) {
      return BlockReason.REFUSED;
    }
    return state.isLimited()
            && Stream.of(shortlist.candidates()).anyMatch(each -> table.hasRoom(each, state.map()))
        ? BlockReason.NO_TRANSCEIVER
        : shortlist.ifNoneFits();
  }

  private Chooser plain() {
    if (plain == null) {
      plain = inTwoSteps(table, state);
    }
    return plain;
  }

  /**
   * The chosen candidate, or null if the request is blocked. Its slots are in {@link #firstSlots}.
   *
   * @param row the request's row of the catalogue
   */
  public @Nullable Candidate decide(int source, int destination, int row) {
    return decide(source, destination, row, table.shortlist(source, destination, row));
  }

  /** With the request's shortlist, from a caller that has it at hand. */
  public @Nullable Candidate decide(
      int source, int destination, int row, CandidateTable.Shortlist shortlist) {
    return chooser(source, destination, row).choose(shortlist.candidates());
  }

  /** As {@link #decide}, with the slots and units. */
  public @Nullable Placement place(int source, int destination, int row) {
    Candidate chosen = decide(source, destination, row);
    return chosen == null ? null : Placement.of(chosen, firstSlots(), state);
  }

  /** One usable candidate at the slots that the policy picks, or null if it does not fit. */
  public @Nullable Placement place(Candidate candidate, int row) {
    return chooser(candidate, row).place(candidate)
        ? Placement.of(candidate, firstSlots(), state)
        : null;
  }

  /** The policy's pick among some first slots at which a candidate of one segment fits; or none. */
  int pickAmong(Candidate candidate, int row, long[] allowed) {
    return chooser(candidate, row).pickAmong(candidate, 0, allowed);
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
            chooser(source, destination, row),
            joint == null ? chooser : plain(),
            state,
            new Demand(table, source, destination, row),
            chosen,
            needsBackup)
        .reports();
  }

  /** Every lightpath that fits, one for each candidate, in the order of the policy's liking. */
  List<Lightpath> feasibleBestFirst(Demand demand) {
    List<Lightpath> feasible = new ArrayList<>();
    for (Candidate candidate :
        chooser(demand.source(), demand.destination(), demand.row())
            .bestFirst(demand.candidates())) {
      Placement placement = place(candidate, demand.row());
      if (placement != null) {
        feasible.add(placement.lightpath());
      }
    }
    return feasible;
  }
}
