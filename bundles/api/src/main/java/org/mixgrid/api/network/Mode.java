package org.mixgrid.api.network;

import org.jspecify.annotations.Nullable;

/**
 * One way to send a rate. Guard bands are part of {@code slots}. It reaches over a path that is
 * within {@code reachKm} and, if it has {@code optics}, leaves it a margin.
 */
public record Mode(
    String format, int slots, double reachKm, boolean base, @Nullable Optics optics) {
  /** The {@code reachKm} of a mode that has no limit in km. */
  public static final double UNLIMITED_KM = 100_000;

  public Mode {
    Checks.id("format", format);
    Checks.between("slots", slots, 1, Link.MAX_SLOTS);
    Checks.positive("reachKm", reachKm);
    if (optics != null) {
      Checks.between("gbd", optics.gbd(), 1, slots * SlotRange.SLOT_MHZ / 1000.0);
    }
  }

  public Mode(String format, int slots, double reachKm, boolean base) {
    this(format, slots, reachKm, base, null);
  }
}
