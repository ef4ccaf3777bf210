package org.mixgrid.api.network;

/** A place on the globe, in degrees. */
public record Position(double lon, double lat) {
  public Position {
    Checks.between("lon", lon, -180, 180);
    Checks.between("lat", lat, -90, 90);
  }
}
