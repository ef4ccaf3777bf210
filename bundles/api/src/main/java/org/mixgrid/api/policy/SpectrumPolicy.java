package org.mixgrid.api.policy;

import java.util.random.RandomGenerator;

/**
 * Chooses a segment's first slot: the second half of a policy's name.
 *
 * <p>Publish one as an OSGi service, or through {@link java.util.ServiceLoader} for the offline
 * commands. Many threads share one instance.
 */
public interface SpectrumPolicy {
  /** Lower-case letters, digits and hyphens. */
  String name();

  /**
   * Returns one of {@code fits}.
   *
   * @param random seeded apart from the traffic, so that runs can be repeated
   */
  int firstSlot(Fits fits, RandomGenerator random);
}
