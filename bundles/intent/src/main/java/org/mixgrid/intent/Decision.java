package org.mixgrid.intent;

import java.util.List;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Move;
import org.mixgrid.pce.MovePlanner;

/**
 * Where a request goes.
 *
 * @param lightpaths the working lightpath, followed by its backup if it is protected
 * @param moves what must give way first
 */
record Decision(List<Lightpath> lightpaths, List<MovePlanner.Move<Tenancy.Tenant>> moves) {
  /** The moves as users see them. */
  List<Move> report() {
    return moves.stream()
        .map(
            move ->
                new Move(
                    move.tenant().owner().key,
                    move.tenant().deployment().lightpath,
                    move.to().lightpath()))
        .toList();
  }
}
