package org.mixgrid.formats.gnpy;

/** The library's {@code SI}: the carriers that fill the band. */
record Load(Settings si) {
  double gbd() {
    return si.number("baud_rate", 32e9) / 1e9;
  }

  double spacingGhz() {
    return si.number("spacing", 50e9) / 1e9;
  }

  double lowestHz() {
    return si.number("f_min", 191.35e12);
  }

  double highestHz() {
    return si.number("f_max", 196.1e12);
  }

  double carriers() {
    return Math.floor((highestHz() - lowestHz()) / si.number("spacing", 50e9));
  }

  double powerDbm() {
    return si.number("power_dbm", 0);
  }
}
