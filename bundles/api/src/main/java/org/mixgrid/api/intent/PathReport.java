package org.mixgrid.api.intent;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A dry run. It has either a {@code lightpath} or a {@code reason}.
 *
 * @param candidates every path that the policy looked at, in candidate order
 * @param moves the lightpaths that would give way
 */
public record PathReport(
    String policy,
    @Nullable Lightpath lightpath,
    @Nullable Lightpath backup,
    @Nullable BlockReason reason,
    List<CandidateReport> candidates,
    List<Move> moves) {
  public PathReport {
    candidates = List.copyOf(candidates);
    moves = List.copyOf(moves);
  }
}
