package org.mixgrid.pce;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.pce.candidate.Candidate;
import org.mixgrid.pce.candidate.Placement;
import org.mixgrid.pce.candidate.PolicyState;
import org.mixgrid.pce.candidate.SegmentPlan;
import org.mixgrid.resource.Footprint;

/**
 * Makes room for a blocked request by moving live lightpaths. Every new window and unit is free
 * from the start, so all can be configured before any old one is released. It plans on a copy of
 * the map.
 *
 * @param <T> a lightpath that may move
 */
public final class MovePlanner<T extends MovePlanner.Tenant> {
  /** More tries seldom find a plan where these found none. */
  private static final int MOST_TRIES = 64;

  /** A live lightpath that may move. */
  public interface Tenant {
    /** A working lightpath and its backup have the same owner, and never move together. */
    Object owner();

    int heldSlots();

    /** What its new place must satisfy. */
    Demand demand();
  }

  /** Says who holds a slot that is not free. */
  public interface Tenants<T> {
    /** Null if the slot is reserved, or its holder may not move. */
    @Nullable T at(int spectrum, int slot);
  }

  /** One lightpath's new place. */
  public record Move<T>(T tenant, Placement to) {}

  /** First slots for some segments of a candidate, and who is in their way. */
  private record Clearing<T>(Candidate candidate, int[] firstSlots, List<T> blockers, int slots) {}

  private final Comparator<Clearing<T>> easiestFirst =
      Comparator.<Clearing<T>>comparingInt(each -> each.blockers.size())
          .thenComparingInt(each -> each.candidate.segmentCount())
          .thenComparingInt(each -> each.slots);

  private final Tenants<T> tenants;
  private final int limit;
  private final List<Move<T>> moves = new ArrayList<>();

  /** Owners that have moved already, or that found no other place. */
  private final Set<Object> settled = new HashSet<>();

  private PolicyState state;

  /** With at most {@code limit} moves in all. */
  public MovePlanner(PolicyState state, Tenants<T> tenants, int limit) {
    this.state = state;
    this.tenants = tenants;
    this.limit = limit;
  }

  /** The moves that the admitted requests need. */
  public List<Move<T>> moves() {
    return moves;
  }

  /**
   * A place that is free once {@link #moves} are made, or null. A second call, for a backup, adds
   * to the same plan.
   */
  public @Nullable Placement admit(Demand demand) {
    List<Clearing<T>> clearings = new ArrayList<>();
    for (Candidate candidate : demand.candidates()) {
      clearings.addAll(clearings(candidate));
    }
    clearings.sort(easiestFirst);
    int tries = 0;
    for (Clearing<T> clearing : clearings) {
      if (clearing.blockers.stream().anyMatch(each -> settled.contains(each.owner()))) {
        continue;
      }
      Placement placement = Placement.of(clearing.candidate, clearing.firstSlots, state);
      if (placement == null) {
        continue;
      }
      if (tryToClear(placement, clearing.blockers)) {
        return placement;
      }
      if (++tries == MOST_TRIES) {
        break;
      }
    }
    return null;
  }

  private boolean tryToClear(Placement wanted, List<T> blockers) {
    PolicyState trial = state.copy();
    wanted.take(trial);
    List<Move<T>> found = new ArrayList<>();
    List<T> largestFirst = new ArrayList<>(blockers);
    largestFirst.sort(Comparator.comparingInt(each -> -each.heldSlots()));
    for (T blocker : largestFirst) {
      Placement to = newPlace(blocker, trial);
      if (to == null) {
        if (newPlace(blocker, state) == null) {
          settled.add(blocker.owner());
        }
        return false;
      }
      to.take(trial);
      found.add(new Move<>(blocker, to));
    }
    blockers.forEach(blocker -> settled.add(blocker.owner()));
    moves.addAll(found);
    state = trial;
    return true;
  }

  private static @Nullable Placement newPlace(Tenant tenant, PolicyState state) {
    try {
      return tenant.demand().decide(state);
    } catch (InvalidInputException itsPolicyFailed) {
      // That is no fault of the request that wants the room.
      return null;
    }
  }

  /** The easiest window of each segment together, then the second easiest of each, and so on. */
  private List<Clearing<T>> clearings(Candidate candidate) {
    List<List<Clearing<T>>> bySegment = new ArrayList<>();
    int most = 0;
    for (SegmentPlan segment : candidate.segments) {
      List<Clearing<T>> windows = windows(candidate, segment.footprint());
      if (windows.isEmpty()) {
        return List.of();
      }
      bySegment.add(windows);
      most = Math.max(most, windows.size());
    }
    if (bySegment.size() == 1) {
      return bySegment.get(0);
    }
    List<Clearing<T>> joined = new ArrayList<>();
    for (int rank = 0; rank < most; rank++) {
      int[] firstSlots = new int[bySegment.size()];
      List<T> blockers = new ArrayList<>();
      boolean movable = true;
      for (int segment = 0; segment < firstSlots.length; segment++) {
        List<Clearing<T>> windows = bySegment.get(segment);
        Clearing<T> window = windows.get(Math.min(rank, windows.size() - 1));
        firstSlots[segment] = window.firstSlots[0];
        for (T blocker : window.blockers) {
          movable &= addBlocker(blockers, blocker);
        }
      }
      if (movable) {
        joined.add(clearing(candidate, firstSlots, blockers));
      }
    }
    return joined;
  }

  /** The windows that could be cleared, easiest first; only one if it is free. */
  private List<Clearing<T>> windows(Candidate candidate, Footprint footprint) {
    List<Clearing<T>> windows = new ArrayList<>();
    List<T> blockers = new ArrayList<>();
    for (int slot = 0;
        slot + footprint.widest() <= state.map().words() * Long.SIZE;
        slot += footprint.step()) {
      blockers.clear();
      if (findBlockers(footprint, slot, blockers)) {
        Clearing<T> window = clearing(candidate, new int[] {slot}, List.copyOf(blockers));
        if (blockers.isEmpty()) {
          return List.of(window);
        }
        windows.add(window);
      }
    }
    windows.sort(easiestFirst);
    return windows;
  }

  private Clearing<T> clearing(Candidate candidate, int[] firstSlots, List<T> blockers) {
    int slots = candidate.cost();
    for (T blocker : blockers) {
      slots += blocker.heldSlots();
    }
    return new Clearing<>(candidate, firstSlots, blockers, slots);
  }

  private boolean findBlockers(Footprint footprint, int firstSlot, List<T> blockers) {
    for (int hop = 0; hop < footprint.hops(); hop++) {
      int spectrum = footprint.spectrum(hop);
      for (int slot = firstSlot; slot < firstSlot + footprint.width(hop); slot++) {
        if (state.map().freeBit(spectrum, slot) == 0) {
          T holder = tenants.at(spectrum, slot);
          if (holder == null || !addBlocker(blockers, holder)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** False if it would be one move too many. */
  private boolean addBlocker(List<T> blockers, T holder) {
    for (T known : blockers) {
      if (known.owner() == holder.owner()) {
        return known == holder;
      }
    }
    blockers.add(holder);
    return moves.size() + blockers.size() <= limit;
  }
}
