package org.mixgrid.api.network;

import java.util.List;
import org.mixgrid.api.InvalidInputException;

/**
 * A row of the catalogue.
 *
 * @param channels how many 50 GHz carriers the rate takes on the fixed grid
 */
public record Rate(double gbps, int channels, List<Mode> modes) {
  public Rate {
    Checks.positive("gbps", gbps);
    Checks.between("channels", channels, 1, Link.MAX_SLOTS / SlotRange.SLOTS_PER_CHANNEL);
    modes = List.copyOf(modes);
    long bases = modes.stream().filter(Mode::base).count();
    if (bases != 1) {
      throw new InvalidInputException("exactly one mode must have \"base\": true, not " + bases);
    }
  }

  public Mode baseMode() {
    return modes.stream().filter(Mode::base).findFirst().orElseThrow();
  }
}
