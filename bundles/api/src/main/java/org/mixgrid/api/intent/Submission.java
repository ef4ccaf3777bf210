package org.mixgrid.api.intent;

import java.util.List;

/**
 * The answer to a request that was served.
 *
 * @param created false if an intent with this key and request was there already
 * @param moves the lightpaths that were moved to make room
 */
public record Submission(Intent intent, boolean created, List<Move> moves) {
  public Submission {
    moves = List.copyOf(moves);
  }
}
