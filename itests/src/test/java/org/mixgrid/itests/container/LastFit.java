package org.mixgrid.itests.container;

import java.util.random.RandomGenerator;
import org.mixgrid.api.policy.Fits;
import org.mixgrid.api.policy.SpectrumPolicy;

/** A spectrum policy from outside: the highest first slot. */
public final class LastFit implements SpectrumPolicy {
  @Override
  public String name() {
    return "lf";
  }

  @Override
  public int firstSlot(Fits fits, RandomGenerator random) {
    return fits.get(fits.count() - 1);
  }
}
