package org.mixgrid.pce.policy;

import java.util.random.RandomGenerator;
import org.mixgrid.api.policy.Fits;
import org.mixgrid.api.policy.SpectrumPolicy;

/** {@code rsaf}: slots that have been held before, else first fit (Ahmed et al., JOCN 2020). */
final class ReusableSpectrumFirst implements SpectrumPolicy {
  @Override
  public String name() {
    return "rsaf";
  }

  @Override
  public int firstSlot(Fits fits, RandomGenerator random) {
    int reused = fits.lowestHeldBefore();
    return reused == Fits.NONE ? fits.lowest() : reused;
  }
}
