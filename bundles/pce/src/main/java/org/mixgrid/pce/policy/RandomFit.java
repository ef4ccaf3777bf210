package org.mixgrid.pce.policy;

import java.util.random.RandomGenerator;
import org.mixgrid.api.policy.Fits;
import org.mixgrid.api.policy.SpectrumPolicy;

/** {@code rf}: any first slot, uniformly. */
final class RandomFit implements SpectrumPolicy {
  @Override
  public String name() {
    return "rf";
  }

  @Override
  public int firstSlot(Fits fits, RandomGenerator random) {
    return fits.get(random.nextInt(fits.count()));
  }
}
