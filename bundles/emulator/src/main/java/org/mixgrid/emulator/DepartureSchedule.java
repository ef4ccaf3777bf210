package org.mixgrid.emulator;

import java.util.Arrays;
import org.mixgrid.emulator.carrier.Requests;

/**
 * The event queue. A departure matters only to the first arrival at or after it, and a whole block
 * of arrivals is known ahead. So each live lightpath is simply listed under that arrival, which a
 * table of time cells finds: O(1) to add and to remove, with no ordering among departures at all.
 * Those that outlive the block wait in one more list, and are dealt out again for the next block.
 *
 * <p>A lightpath is known by a handle, a small number that is reused once it has departed.
 */
final class DepartureSchedule {
  static final int END = -1;

  private static final int CELLS_PER_ARRIVAL = 2;

  private final Requests block;
  private final int[] firstArrivalOfCell;

  /** For each request of the block, the arrival that its departure precedes. */
  private final int[] dueAt;

  private final int[] firstDue;
  private int[] next = new int[0];
  private double[] time = new double[0];
  private int firstFree = END;
  private int waitingList;
  private double start;
  private double cellsPerSecond;

  DepartureSchedule(Requests block) {
    this.block = block;
    firstArrivalOfCell = new int[CELLS_PER_ARRIVAL * block.capacity() + 2];
    dueAt = new int[block.capacity()];
    firstDue = new int[block.capacity() + 1];
    firstDue[waitingList] = END;
  }

  /** Call this each time that the block has been filled, once the last one is used up. */
  void startBlock() {
    int waiting = firstDue[waitingList];
    int size = block.size;
    waitingList = size;
    Arrays.fill(firstDue, 0, size + 1, END);
    indexArrivals();
    for (int request = 0; request < size; request++) {
      dueAt[request] = Math.max(request + 1, arrivalAtOrAfter(block.departure[request]));
    }
    while (waiting != END) {
      int handle = waiting;
      waiting = next[handle];
      list(handle, time[handle] <= start ? 0 : arrivalAtOrAfter(time[handle]));
    }
  }

  /** The handle that the next {@link #add} will use. */
  int nextHandle() {
    if (firstFree == END) {
      grow();
    }
    return firstFree;
  }

  /** Schedules the departure of an accepted request. */
  void add(int request) {
    int handle = firstFree;
    firstFree = next[handle];
    time[handle] = block.departure[request];
    list(handle, dueAt[request]);
  }

  /** The first of the lightpaths that depart before a request arrives, or {@link #END}. */
  int firstDue(int request) {
    return firstDue[request];
  }

  double time(int handle) {
    return time[handle];
  }

  /** Frees a handle while walking a list that will not be read again. Returns the one after it. */
  int free(int handle) {
    int following = next[handle];
    next[handle] = firstFree;
    firstFree = handle;
    return following;
  }

  /**
   * Takes out one lightpath that is due before a request and has departed by {@code now}, or gives
   * {@link #END}.
   */
  int removeEarly(int request, double now) {
    for (int before = END, handle = firstDue[request];
        handle != END;
        before = handle, handle = next[handle]) {
      if (time[handle] <= now) {
        int following = free(handle);
        if (before == END) {
          firstDue[request] = following;
        } else {
          next[before] = following;
        }
        return handle;
      }
    }
    return END;
  }

  private void list(int handle, int request) {
    next[handle] = firstDue[request];
    firstDue[request] = handle;
  }

  private void indexArrivals() {
    int size = block.size;
    int cells = CELLS_PER_ARRIVAL * size;
    start = block.arrival[0];
    double density = cells / (block.arrival[size - 1] - start);
    cellsPerSecond = Double.isFinite(density) ? density : 0;
    block.arrival[size] = Double.POSITIVE_INFINITY;
    Arrays.fill(firstArrivalOfCell, 0, cells + 2, 0);
    for (int request = 0; request < size; request++) {
      firstArrivalOfCell[cellOf(block.arrival[request]) + 1] = request + 1;
    }
    for (int cell = 1, highest = 0; cell <= cells; cell++) {
      highest = Math.max(highest, firstArrivalOfCell[cell]);
      firstArrivalOfCell[cell] = highest;
    }
  }

  private int arrivalAtOrAfter(double moment) {
    double[] arrival = block.arrival;
    if (moment > arrival[waitingList - 1]) {
      return waitingList;
    }
    int request = firstArrivalOfCell[cellOf(moment)];
    // The first step is taken without a branch; a second is rarely needed.
    request += (int) (Double.doubleToRawLongBits(arrival[request] - moment) >>> 63);
    while (arrival[request] < moment) {
      request++;
    }
    return request;
  }

  private int cellOf(double moment) {
    return (int) ((moment - start) * cellsPerSecond);
  }

  private void grow() {
    int old = next.length;
    next = Arrays.copyOf(next, 2 * old + 64);
    time = Arrays.copyOf(time, next.length);
    for (int handle = next.length - 1; handle >= old; handle--) {
      free(handle);
    }
  }
}
