package org.mixgrid.intent.action;

import java.util.List;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Move;
import org.mixgrid.intent.state.View;
import org.mixgrid.pce.MovePlanner;

/**
 * Where a request goes.
 *
 * @param lightpaths the working lightpath, followed by its backup if it is protected; none if it is
 *     blocked
 * @param moves what must give way first
 */
record Decision(List<Lightpath> lightpaths, List<MovePlanner.Move<Tenancy.Tenant>> moves) {
  /** The moves as users see them. */
  List<Move> report(View view) {
    return moves.isEmpty()
        ? List.of()
        : moves.stream()
            .map(
                move ->
                    new Move(
                        move.tenant().owner().key(),
                        view.lightpath(move.tenant().deployment()),
                        move.to().lightpath()))
            .toList();
  }
}
