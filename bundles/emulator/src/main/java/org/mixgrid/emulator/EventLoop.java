package org.mixgrid.emulator;

import org.mixgrid.api.intent.BlockReason;
import org.mixgrid.emulator.carrier.Carrier;
import org.mixgrid.emulator.carrier.Requests;

/** Offers requests to a carrier in order of arrival, ends their lightpaths on time, and counts. */
final class EventLoop {
  /** What {@link #decideNext} returns for a blocked request. */
  static final int BLOCKED = -1;

  /** Gives the requests. */
  interface Source {
    /** Fills the block with the next requests: at least one, and as many as it can. */
    void fill(Requests block);
  }

  private final Source source;
  private final Carrier carrier;
  private final Requests block;
  private final DepartureSchedule departures;
  private final long unreservedSlots;
  private Tally tally;
  private int position;
  private double now;
  private double countedSince;
  private double heldSlotSeconds;
  private long movesInWarmup;
  private BlockReason lastReason = BlockReason.NO_SPECTRUM;

  /**
   * Starts at the time {@code start}.
   *
   * @param blockSize best several times the number of live lightpaths
   */
  EventLoop(Source source, Carrier carrier, double[] rateClasses, double start, int blockSize) {
    this.source = source;
    this.carrier = carrier;
    block = new Requests(blockSize);
    departures = new DepartureSchedule(block);
    unreservedSlots = carrier.unreservedSlots();
    tally = new Tally(rateClasses);
    now = start;
    countedSince = start;
  }

  void run(long requests) {
    for (long left = requests; left > 0; ) {
      int first = upcoming();
      position += (int) Math.min(left, block.size - first);
      left -= position - first;
      for (int request = first, end = position; request < end; request++) {
        decide(request);
      }
    }
  }

  /** The handle of the next request's lightpath, or {@link #BLOCKED}. */
  int decideNext() {
    int request = upcoming();
    position++;
    return decide(request);
  }

  BlockReason lastReason() {
    return lastReason;
  }

  double nextArrival() {
    return block.arrival[upcoming()];
  }

  /** Ends the lightpaths that have departed by a moment before the next arrival. */
  void advanceTo(double moment) {
    for (int handle;
        (handle = departures.removeEarly(upcoming(), moment)) != DepartureSchedule.END; ) {
      release(handle);
    }
  }

  /** Forgets the counts so far. */
  void endWarmup() {
    tally = tally.emptyCopy();
    countedSince = now;
    heldSlotSeconds = 0;
    movesInWarmup = carrier.moves();
    carrier.forgetPeakUse();
  }

  Tally tally() {
    tally.setSlotSeconds(heldSlotSeconds, unreservedSlots * (now - countedSince));
    tally.setMoves(carrier.moves() - movesInWarmup);
    tally.notePeaks(carrier.peakUse());
    return tally;
  }

  private int upcoming() {
    if (position == block.size) {
      source.fill(block);
      departures.startBlock();
      position = 0;
    }
    return position;
  }

  private int decide(int request) {
    for (int due = departures.firstDue(request);
        due != DepartureSchedule.END;
        due = departures.free(due)) {
      release(due);
    }
    heldSlotSeconds += carrier.heldSlots() * (block.arrival[request] - now);
    now = block.arrival[request];
    int handle = departures.nextHandle();
    int hops = carrier.offer(block, request, handle);
    tally.offered(block.rateClass[request], block.gbps[request], hops);
    if (hops == 0) {
      lastReason = carrier.whyBlocked(block, request);
      tally.blocked(block.rateClass[request], block.gbps[request], lastReason);
      return BLOCKED;
    }
    departures.add(request);
    return handle;
  }

  private void release(int handle) {
    heldSlotSeconds += carrier.release(handle) * (departures.time(handle) - now);
  }
}
