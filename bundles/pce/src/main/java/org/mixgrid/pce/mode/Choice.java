package org.mixgrid.pce.mode;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Alien;
import org.mixgrid.api.intent.Quality;
import org.mixgrid.api.network.CarrierMode;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Mode;
import org.mixgrid.api.network.Optics;
import org.mixgrid.api.network.Rate;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.topology.Inventory;
import org.mixgrid.topology.Topology;
import org.mixgrid.topology.physical.Receiver;

/**
 * A mode, or a rate's fixed-grid mode, as a path may have it.
 *
 * @param reach {@code reachKm} as a topology length
 * @param receiver if it is judged by GSNR
 * @param ownMode of its carrier, where it has one
 * @param channelMode of each of its {@code channels} carriers, where it travels on the 50 GHz grid
 */
public record Choice(
    String format,
    int slots,
    double reachKm,
    long reach,
    @Nullable Optics optics,
    @Nullable Receiver receiver,
    Kind kind,
    CarrierMode ownMode,
    int channels,
    CarrierMode channelMode) {
  public enum Kind {
    BASE,
    OTHER,
    FIXED_GRID,
    ALIEN
  }

  static Choice of(Mode mode, Catalogue catalogue, Rate rate, Topology topology) {
    return of(
        mode.format(),
        mode.slots(),
        mode.reachKm(),
        mode.optics(),
        mode.base() ? Kind.BASE : Kind.OTHER,
        catalogue,
        rate,
        topology);
  }

  static Choice alien(Catalogue bare, Topology topology) {
    Rate rate = bare.rates().get(0);
    return of(
        Alien.FORMAT,
        rate.baseMode().slots(),
        Mode.UNLIMITED_KM,
        null,
        Kind.ALIEN,
        bare,
        rate,
        topology);
  }

  static Choice fixedGrid(Catalogue catalogue, Rate rate, Topology topology) {
    return of(
        catalogue.fixedFormat(),
        SlotRange.SLOTS_PER_CHANNEL * rate.channels(),
        catalogue.fixedReachKm(),
        catalogue.fixedOptics(),
        Kind.FIXED_GRID,
        catalogue,
        rate,
        topology);
  }

  private static Choice of(
      String format,
      int slots,
      double reachKm,
      @Nullable Optics optics,
      Kind kind,
      Catalogue catalogue,
      Rate rate,
      Topology topology) {
    return new Choice(
        format,
        slots,
        reachKm,
        Topology.lengthOf(reachKm),
        optics,
        optics == null ? null : topology.physical().receiver(optics),
        kind,
        new CarrierMode(rate.gbps(), format, slots, false),
        rate.channels(),
        Inventory.fixedGridMode(catalogue, rate));
  }

  public boolean isFixedGrid() {
    return kind == Kind.FIXED_GRID;
  }

  /** Infinite if it has none. */
  double osnrDb() {
    return optics == null ? Double.POSITIVE_INFINITY : optics.osnrDb();
  }

  boolean reaches(Run run) {
    return run.length <= reach && (receiver == null || receiver.hasMargin(run.transmission()));
  }

  /** Whether it reaches neither over this run nor over any that goes on from it. */
  boolean isHopeless(Run run) {
    return run.length > reach || (receiver != null && receiver.isHopeless(run.transmission()));
  }

  public @Nullable Quality quality(Topology topology, int[] arcs, int start, int end) {
    return optics == null
        ? null
        : topology.physical().quality(optics, Arrays.copyOfRange(arcs, start, end));
  }
}
