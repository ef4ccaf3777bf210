package org.mixgrid.pce;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Alien;
import org.mixgrid.api.intent.Avoid;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.intent.Segment;
import org.mixgrid.api.intent.Via;
import org.mixgrid.pce.candidate.Candidate;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.pce.candidate.Placement;
import org.mixgrid.pce.candidate.PolicyState;
import org.mixgrid.pce.choice.Arrival;

/**
 * A request in the engine's terms.
 *
 * @param table has the request's policy, and lacks what it must avoid
 * @param row its row of the catalogue
 */
public record Demand(CandidateTable table, int source, int destination, int row) {
  /** A request on the table of its policy. It heeds all of the request but its routes. */
  public static Demand of(IntentRequest request, CandidateTable table) {
    int source = table.topology().nodeNumber("source", request.source());
    int destination = table.topology().nodeNumber("destination", request.destination());
    Alien alien = request.alien();
    Demand plain =
        alien == null
            ? new Demand(table, source, destination, table.catalogue().rowFor(request.gbps()))
            : new Demand(table.alien(alien.slots()), source, destination, 0)
                .atSlot(alien.firstSlot());
    return plain.avoiding(request.avoid()).through(request.via());
  }

  /** For bare spectrum. */
  public Demand atSlot(@Nullable Integer slot) {
    return new Demand(table.atSlot(slot), source, destination, row);
  }

  public Demand through(Via via) {
    return new Demand(table.through(via), source, destination, row);
  }

  /** The same request, kept off some nodes and links. */
  public Demand avoiding(Avoid avoid) {
    return new Demand(table.avoiding(avoid), source, destination, row);
  }

  /**
   * The request for a backup: it shares no risk with another path, and has no waypoints. An alien's
   * has the same slot.
   */
  public Demand disjointFrom(Lightpath other, Protection protection) {
    Demand disjoint = through(Via.ANYWHERE).avoiding(Risks.of(other, protection, table.topology()));
    return table.isAlien() ? disjoint.atSlot(other.segments().get(0).firstSlot()) : disjoint;
  }

  /** What its policy would take now, or null if it is blocked. */
  public @Nullable Placement decide(PolicyState state) {
    return new PathComputer(table, state).place(source, destination, row);
  }

  /** The reason to give if it is blocked. */
  public BlockReason blockReason(PolicyState state) {
    return new PathComputer(table, state).blockReason(shortlist());
  }

  /** Whether its policy has said no, although it fits: no move is then to be made for it. */
  public boolean isRefused(PolicyState state) {
    return table.policy().joint() != null && blockReason(state) == BlockReason.REFUSED;
  }

  /** See {@link PathComputer#announce}. */
  public @Nullable Arrival announce(@Nullable Lightpath served, PolicyState state) {
    if (table.policy().joint() == null) {
      return null;
    }
    List<Segment> segments = served == null ? List.of() : served.segments();
    int[] arcs =
        segments.stream()
            .flatMapToInt(segment -> IntStream.of(table.topology().arcs(segment)))
            .toArray();
    return new PathComputer(table, state)
        .announce(
            source,
            destination,
            row,
            shortlist(),
            served == null
                ? null
                : Stream.of(candidates())
                    .filter(each -> Arrays.equals(each.arcs, arcs))
                    .findFirst()
                    .orElseGet(() -> table.along(arcs, row)),
            segments.stream().mapToInt(Segment::firstSlot).toArray());
  }

  public CandidateTable.Shortlist shortlist() {
    return table.shortlist(source, destination, row);
  }

  Candidate[] candidates() {
    return shortlist().candidates();
  }
}
