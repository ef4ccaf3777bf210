package org.mixgrid.pce.policy;

import java.util.random.RandomGenerator;
import org.mixgrid.api.policy.Fits;
import org.mixgrid.api.policy.SpectrumPolicy;

/** {@code ff}: the lowest first slot. */
final class FirstFit implements SpectrumPolicy {
  @Override
  public String name() {
    return "ff";
  }

  @Override
  public int firstSlot(Fits fits, RandomGenerator random) {
    return fits.lowest();
  }
}
