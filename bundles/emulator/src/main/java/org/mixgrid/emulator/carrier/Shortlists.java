package org.mixgrid.emulator.carrier;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.pce.candidate.CandidateTable;

/**
 * Looks up the candidates of coming requests together: their cache misses then overlap, and idle
 * cores can work out new ones.
 */
final class Shortlists {
  private static final int CHUNK = 256;

  /** With fewer new ones, other threads would cost more than they save. */
  private static final int WORTH_SHARING = 32;

  private final CandidateTable table;
  private final boolean hasIdleCores;
  private final CandidateTable.@Nullable Shortlist[] chunk = new CandidateTable.Shortlist[CHUNK];

  /** Never read: it only keeps the JIT from dropping the loads. */
  int prefetched;

  Shortlists(CandidateTable table, boolean hasIdleCores) {
    this.table = table;
    this.hasIdleCores = hasIdleCores;
  }

  /** For each request of a block in turn. */
  CandidateTable.Shortlist of(Requests block, int request) {
    if (request % CHUNK == 0) {
      lookUp(block, request, Math.min(CHUNK, block.size - request));
    }
    CandidateTable.Shortlist known = chunk[request % CHUNK];
    return known != null ? known : workOut(block, request);
  }

  private void lookUp(Requests block, int first, int count) {
    int unknown = 0;
    for (int index = 0; index < count; index++) {
      CandidateTable.Shortlist known =
          table.known(
              block.source[first + index],
              block.destination[first + index],
              block.row[first + index]);
      chunk[index] = known;
      unknown += known == null ? 1 : 0;
      prefetched +=
          known == null || known.candidates().length == 0
              ? 0
              : known.candidates()[0].firstFootprint().prefetch();
    }
    if (hasIdleCores && unknown >= WORTH_SHARING) {
      AtomicInteger next = new AtomicInteger();
      IntStream.range(0, Runtime.getRuntime().availableProcessors())
          .parallel()
          .forEach(
              unused -> {
                for (int index; (index = next.getAndIncrement()) < count; ) {
                  chunk[index] = workOut(block, first + index);
                }
              });
    }
  }

  private CandidateTable.Shortlist workOut(Requests block, int request) {
    return table.shortlist(block.source[request], block.destination[request], block.row[request]);
  }
}
