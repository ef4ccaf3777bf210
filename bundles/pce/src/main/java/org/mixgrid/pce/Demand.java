package org.mixgrid.pce;

import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Avoid;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Protection;

/**
 * A request in the engine's terms.
 *
 * @param table has the request's policy, and lacks what it must avoid
 * @param row its row of the catalogue
 */
public record Demand(CandidateTable table, int source, int destination, int row) {
  /** The same request, kept off some nodes and links. */
  public Demand avoiding(Avoid avoid) {
    return new Demand(table.avoiding(avoid), source, destination, row);
  }

  /** The request for a path that shares no risk with another. */
  public Demand disjointFrom(Lightpath other, Protection protection) {
    return avoiding(Risks.of(other, protection, table.topology()));
  }

  /** What its policy would take now, or null if it is blocked. */
  public @Nullable Placement decide(PolicyState state) {
    return new PathComputer(table, state).place(source, destination, row);
  }

  /** The reason to give if it is blocked. */
  public BlockReason blockReason(PolicyState state) {
    return table.blockReason(source, destination, row, state);
  }

  Candidate[] candidates() {
    return table.shortlist(source, destination, row).candidates();
  }
}
