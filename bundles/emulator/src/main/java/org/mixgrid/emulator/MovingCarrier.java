package org.mixgrid.emulator;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.pce.Candidate;
import org.mixgrid.pce.CandidateTable;
import org.mixgrid.pce.Demand;
import org.mixgrid.pce.MovePlanner;
import org.mixgrid.pce.PathComputer;
import org.mixgrid.pce.Placement;
import org.mixgrid.pce.PolicyState;
import org.mixgrid.resource.Footprint;
import org.mixgrid.resource.SpectrumMap;

/** As {@link EngineCarrier}, but a request that would be blocked may move others. */
final class MovingCarrier implements BareCarrier {
  private final class Live implements MovePlanner.Tenant {
    final Demand demand;
    Placement placement;

    Live(Demand demand, Placement placement) {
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
      placement.take(state.map());
      for (int segment = 0; segment < placement.firstSlots().length; segment++) {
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

  private Live[] byHandle = new Live[0];

  private long moves;

  MovingCarrier(CandidateTable table, RandomGenerator policyRandom) {
    this.table = table;
    state = PolicyState.empty(table.topology(), policyRandom);
    computer = new PathComputer(table, state);
    lastHolders = new Live[table.topology().spectrumCount()][state.map().words() * Long.SIZE];
  }

  @Override
  public int offer(Requests block, int request, int handle) {
    Demand demand = demand(block, request);
    Candidate chosen = computer.decide(demand.source(), demand.destination(), demand.row());
    MovePlanner<Live> planner =
        new MovePlanner<>(
            state, (spectrum, slot) -> lastHolders[spectrum][slot], table.settings().moves());
    Placement placement =
        chosen == null ? planner.admit(demand) : new Placement(chosen, computer.firstSlots());
    table.note(demand.source(), demand.destination(), demand.row(), state);
    if (placement == null) {
      return 0;
    }
    planner.moves().forEach(this::make);
    if (handle >= byHandle.length) {
      byHandle = Arrays.copyOf(byHandle, 2 * handle + 64);
    }
    byHandle[handle] = new Live(demand, placement);
    byHandle[handle].moveIn();
    return placement.candidate().hops();
  }

  private void make(MovePlanner.Move<Live> move) {
    move.tenant().placement.release(state.map());
    move.tenant().placement = move.to();
    move.tenant().moveIn();
    moves++;
  }

  private Demand demand(Requests block, int request) {
    return new Demand(table, block.source[request], block.destination[request], block.row[request]);
  }

  @Override
  public BlockReason whyBlocked(Requests block, int request) {
    return demand(block, request).blockReason();
  }

  @Override
  public Lightpath lightpath(int handle) {
    return byHandle[handle].placement.lightpath();
  }

  @Override
  public int release(int handle) {
    byHandle[handle].placement.release(state.map());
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
