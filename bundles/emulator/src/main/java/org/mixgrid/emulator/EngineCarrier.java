package org.mixgrid.emulator;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.pce.Candidate;
import org.mixgrid.pce.CandidateTable;
import org.mixgrid.pce.PathComputer;
import org.mixgrid.resource.SpectrumMap;

/**
 * Carries traffic on the controller's path computation and spectrum map, with no intents or
 * devices.
 */
final class EngineCarrier implements Carrier {
  private final SpectrumMap map;
  private final PathComputer computer;
  private Candidate[] candidates = new Candidate[0];
  private int[][] firstSlots = new int[0][];

  EngineCarrier(CandidateTable table, RandomGenerator policyRandom) {
    map = new SpectrumMap(table.topology());
    computer = new PathComputer(table, map, policyRandom);
  }

  @Override
  public @Nullable BlockReason offer(Request request, int handle) {
    Candidate chosen = computer.decide(request.source, request.destination, request.row);
    if (chosen == null) {
      return computer.blockReason(request.source, request.destination, request.row);
    }
    if (handle >= candidates.length) {
      candidates = Arrays.copyOf(candidates, 2 * handle + 64);
      firstSlots = Arrays.copyOf(firstSlots, candidates.length);
    }
    if (firstSlots[handle] == null || firstSlots[handle].length < chosen.segmentCount()) {
      firstSlots[handle] = new int[chosen.segmentCount()];
    }
    candidates[handle] = chosen;
    for (int segment = 0; segment < chosen.segmentCount(); segment++) {
      firstSlots[handle][segment] = computer.firstSlots()[segment];
      map.take(chosen.footprint(segment), firstSlots[handle][segment]);
    }
    return null;
  }

  Lightpath lightpath(int handle) {
    return candidates[handle].at(firstSlots[handle]);
  }

  @Override
  public int hops(int handle) {
    return candidates[handle].hops();
  }

  @Override
  public void release(int handle) {
    Candidate candidate = candidates[handle];
    for (int segment = 0; segment < candidate.segmentCount(); segment++) {
      map.release(candidate.footprint(segment), firstSlots[handle][segment]);
    }
  }

  @Override
  public long heldSlots() {
    return map.heldSlots();
  }

  @Override
  public long unreservedSlots() {
    return map.unreservedSlots();
  }
}
