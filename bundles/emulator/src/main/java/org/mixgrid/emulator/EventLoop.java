package org.mixgrid.emulator;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import org.mixgrid.api.intent.BlockReason;

/** Offers requests to a carrier in order of arrival, ends their lightpaths on time, and counts. */
final class EventLoop {
  /** What {@link #arrive} returns for a blocked request. */
  static final int BLOCKED = -1;

  private record Departure(double time, int handle) {}

  private final Carrier carrier;
  private final long unreservedSlots;
  private final PriorityQueue<Departure> departures =
      new PriorityQueue<>(Comparator.comparingDouble(Departure::time));
  private final Deque<Integer> freeHandles = new ArrayDeque<>();
  private Tally tally;
  private double now;
  private BlockReason lastReason = BlockReason.NO_SPECTRUM;

  EventLoop(Carrier carrier, double[] rateClasses, double start) {
    this.carrier = carrier;
    unreservedSlots = carrier.unreservedSlots();
    tally = new Tally(rateClasses);
    now = start;
  }

  /** The handle of the request's lightpath, or {@link #BLOCKED}. */
  int arrive(Request request) {
    advanceTo(request.arrival);
    if (freeHandles.isEmpty()) {
      freeHandles.push(departures.size());
    }
    int handle = freeHandles.element();
    BlockReason reason = carrier.offer(request, handle);
    if (reason != null) {
      lastReason = reason;
      tally.blocked(request, reason);
      return BLOCKED;
    }
    departures.add(new Departure(request.departure, freeHandles.pop()));
    tally.accepted(request, carrier.hops(handle));
    return handle;
  }

  BlockReason lastReason() {
    return lastReason;
  }

  /** Ends every lightpath that departs at or before {@code time}. */
  void advanceTo(double time) {
    double slotSeconds = 0;
    long held = carrier.heldSlots();
    while (!departures.isEmpty() && departures.element().time <= time) {
      Departure departure = departures.remove();
      carrier.release(departure.handle);
      freeHandles.push(departure.handle);
      long stillHeld = carrier.heldSlots();
      slotSeconds += (held - stillHeld) * (departure.time - now);
      held = stillHeld;
    }
    tally.addSlotSeconds(slotSeconds + held * (time - now), unreservedSlots * (time - now));
    now = time;
  }

  /** Forgets the counts so far. */
  void endWarmup() {
    tally = tally.emptyCopy();
  }

  Tally tally() {
    return tally;
  }
}
