package org.mixgrid.api.intent;

import java.util.List;

/**
 * How a segment's signal arrives, in the direction that leaves it the least margin, in dB in 0.1
 * nm.
 *
 * @param marginDb negative infinity if an impairment is beyond its mode's tables
 * @param osnrDb the least that its mode needs
 * @param gsnrAlongDb after each link, in the order of the route
 */
public record Quality(double gsnrDb, double marginDb, double osnrDb, List<Double> gsnrAlongDb) {
  public Quality {
    gsnrAlongDb = List.copyOf(gsnrAlongDb);
  }
}
