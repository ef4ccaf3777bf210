package org.mixgrid.emulator.carrier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.pce.Demand;
import org.mixgrid.pce.MovePlanner;
import org.mixgrid.pce.PathComputer;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.pce.candidate.Placement;
import org.mixgrid.pce.candidate.PolicyState;
import org.mixgrid.pce.choice.Arrival;
import org.mixgrid.resource.Footprint;
import org.mixgrid.resource.SpectrumMap;

/**
 * As {@link EngineCarrier}, but with inventories, and a request that would be blocked may move
 * others.
 */
final class GeneralCarrier implements BareCarrier {
  private final class Live implements MovePlanner.Tenant {
    final Demand demand;
    final @Nullable Arrival arrival;
    Placement placement;

    Live(Demand demand, Placement placement, @Nullable Arrival arrival) {
      this.arrival = arrival;
      this.demand = demand;
      this.placement = placement;
    }

    @Override
    public Object owner() {
      return this;
    }

    @Override
    public int heldSlots() {
      return placement.candidate().heldSlots();
    }

    @Override
    public Demand demand() {
      return demand;
    }

    void moveIn() {
      placement.take(state);
      peaks.add(placement.units(), 1);
      for (int segment = 0; mayMove && segment < placement.firstSlots().length; segment++) {
        Footprint footprint = placement.candidate().footprint(segment);
        int first = placement.firstSlots()[segment];
        for (int hop = 0; hop < footprint.hops(); hop++) {
          Arrays.fill(
              lastHolders[footprint.spectrum(hop)], first, first + footprint.width(hop), this);
        }
      }
    }
  }

  private final CandidateTable table;
  private final PolicyState state;
  private final PathComputer computer;

  /** By spectrum and slot. Only slots that are not free are looked up, so it is never cleared. */
  private final @Nullable Live[][] lastHolders;

  private final boolean mayMove;
  private final Peaks peaks;
  private Live[] byHandle = new Live[0];

  private long moves;

  GeneralCarrier(CandidateTable table, RandomGenerator policyRandom) {
    this.table = table;
    state = PolicyState.empty(table.topology(), policyRandom);
    computer = new PathComputer(table, state);
    mayMove = table.settings().moves() > 0;
    peaks = new Peaks(table.topology());
    lastHolders =
        new Live[mayMove ? table.topology().spectrumCount() : 0][state.map().words() * Long.SIZE];
  }

  @Override
  public int offer(Requests block, int request, int handle) {
    Demand demand = demand(block, request);
    Placement placement = computer.place(demand.source(), demand.destination(), demand.row());
    List<MovePlanner.Move<Live>> needed = List.of();
    if (placement == null && mayMove && !demand.isRefused(state)) {
      MovePlanner<Live> planner =
          new MovePlanner<>(
              state, (spectrum, slot) -> lastHolders[spectrum][slot], table.settings().moves());
      placement = planner.admit(demand);
      needed = planner.moves();
    }
    Arrival arrival =
        table.policy().joint() == null
            ? null
            : computer.announce(
                demand.source(),
                demand.destination(),
                demand.row(),
                demand.shortlist(),
                placement == null ? null : placement.candidate(),
                placement == null ? computer.firstSlots() : placement.firstSlots());
    if (placement == null) {
      return 0;
    }
    make(needed);
    if (handle >= byHandle.length) {
      byHandle = Arrays.copyOf(byHandle, 2 * handle + 64);
    }
    byHandle[handle] = new Live(demand, placement, arrival);
    byHandle[handle].moveIn();
    return placement.candidate().hops();
  }

  /** The new places are all taken before an old one is left, so both count towards the peaks. */
  private void make(List<MovePlanner.Move<Live>> needed) {
    List<Placement> left = new ArrayList<>(needed.size());
    for (MovePlanner.Move<Live> move : needed) {
      left.add(move.tenant().placement);
      move.tenant().placement = move.to();
      move.tenant().moveIn();
      moves++;
    }
    left.forEach(this::leave);
  }

  private void leave(Placement placement) {
    placement.release(state);
    peaks.add(placement.units(), -1);
  }

  @Override
  public Map<String, Integer> peakUse() {
    return peaks.byNode();
  }

  @Override
  public void forgetPeakUse() {
    peaks.forget();
  }

  private Demand demand(Requests block, int request) {
    return new Demand(table, block.source[request], block.destination[request], block.row[request]);
  }

  @Override
  public BlockReason whyBlocked(Requests block, int request) {
    return computer.blockReason(demand(block, request).shortlist());
  }

  @Override
  public Lightpath lightpath(int handle) {
    return byHandle[handle].placement.lightpath();
  }

  @Override
  public int release(int handle) {
    leave(byHandle[handle].placement);
    Arrival arrival = byHandle[handle].arrival;
    if (arrival != null) {
      arrival.depart();
    }
    return byHandle[handle].heldSlots();
  }

  @Override
  public long moves() {
    return moves;
  }

  @Override
  public SpectrumMap map() {
    return state.map();
  }
}
