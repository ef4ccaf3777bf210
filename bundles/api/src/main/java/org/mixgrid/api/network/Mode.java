package org.mixgrid.api.network;

/** One way to send a rate. Guard bands are part of {@code slots}. */
public record Mode(String format, int slots, double reachKm, boolean base) {
  public Mode {
    Checks.id("format", format);
    Checks.between("slots", slots, 1, Link.MAX_SLOTS);
    Checks.positive("reachKm", reachKm);
  }
}
