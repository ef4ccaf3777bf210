package org.mixgrid.pce.candidate;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mixgrid.pce.mode.CarrierPlan;
import org.mixgrid.resource.SpectrumMap;
import org.mixgrid.resource.Units;

/**
 * Hands units to a candidate's carriers, one segment after the other. Closing it gives them all
 * back.
 */
public final class Serving implements AutoCloseable {
  private final Units free;
  private int[] served = new int[8];
  private int count;

  public Serving(Units free) {
    this.free = free;
  }

  /** All of a segment's carriers, or none. */
  public boolean add(SegmentPlan segment, int firstSlot) {
    return serve(segment, firstSlot) == null;
  }

  /** The carrier that {@link #add} would find nothing for, if any. */
  public @Nullable CarrierPlan unserved(SegmentPlan segment, int firstSlot) {
    int before = count;
    CarrierPlan unserved = serve(segment, firstSlot);
    giveBackFrom(before);
    return unserved;
  }

  /** A bit for each first slot at which a segment fits, and all its carriers can be served. */
  public long[] allowedSlots(SegmentPlan segment, SpectrumMap map) {
    for (CarrierPlan carrier : segment.carriers()) {
      if (free.find(carrier.node(), carrier.mode(), null) == Units.NONE) {
        return new long[0];
      }
    }
    if (free.inventory().tunesAnywhere()) {
      return unserved(segment, 0) == null ? map.allFits(segment.footprint()).clone() : new long[0];
    }
    long[] fits = map.allFits(segment.footprint()).clone();
    for (int slot = SpectrumMap.nextSetBit(fits, 0);
        slot != SpectrumMap.NONE;
        slot = SpectrumMap.nextSetBit(fits, slot + 1)) {
      if (unserved(segment, slot) != null) {
        fits[slot >> 6] &= ~(1L << slot);
      }
    }
    return fits;
  }

  int[] units() {
    return Arrays.copyOf(served, count);
  }

  private @Nullable CarrierPlan serve(SegmentPlan segment, int firstSlot) {
    int before = count;
    for (CarrierPlan carrier : segment.carriers()) {
      int unit =
          free.find(
              carrier.node(),
              carrier.mode(),
              free.inventory().tunesAnywhere() ? null : (Long) carrier.centreMHz(firstSlot));
      if (unit == Units.NONE) {
        giveBackFrom(before);
        return carrier;
      }
      served = count < served.length ? served : Arrays.copyOf(served, 2 * count);
      served[count++] = unit;
      free.setTaken(unit, true);
    }
    return null;
  }

  private void giveBackFrom(int first) {
    while (count > first) {
      free.setTaken(served[--count], false);
    }
  }

  @Override
  public void close() {
    giveBackFrom(0);
  }
}
