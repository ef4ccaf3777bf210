package org.mixgrid.formats.network.draft;

import org.mixgrid.api.network.Position;

/** Distances on the Earth. */
public final class Globe {
  private static final double RADIUS_KM = 6371;

  private Globe() {}

  /** Along the great circle. */
  public static double km(Position a, Position b) {
    double haversine =
        haversine(b.lat() - a.lat())
            + Math.cos(Math.toRadians(a.lat()))
                * Math.cos(Math.toRadians(b.lat()))
                * haversine(b.lon() - a.lon());
    return 2 * RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
  }

  public static boolean holds(double lon, double lat) {
    return Math.abs(lon) <= 180 && Math.abs(lat) <= 90;
  }

  private static double haversine(double degrees) {
    return Math.pow(Math.sin(Math.toRadians(degrees) / 2), 2);
  }
}
