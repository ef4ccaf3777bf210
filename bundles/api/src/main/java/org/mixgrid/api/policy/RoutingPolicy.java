package org.mixgrid.api.policy;

/**
 * Chooses among candidate paths: the first half of a policy's name.
 *
 * <p>Publish one as an OSGi service, or through {@link java.util.ServiceLoader} for the offline
 * commands. Many threads share one instance.
 */
public interface RoutingPolicy {
  /** Lower-case letters, digits and hyphens. */
  String name();

  /**
   * Of the feasible paths with the fewest segments, the one with the lowest rank is taken. Ties go
   * to the earlier candidate.
   */
  double rank(Route route, SpectrumView spectrum);

  /** A policy that never looks at the spectrum returns false, and each path is ranked only once. */
  default boolean readsSpectrum() {
    return true;
  }

  /** How many of the first candidates the policy considers, if fewer than k. */
  default int candidateLimit() {
    return Integer.MAX_VALUE;
  }

  /** A rank in words, for dry runs. */
  default String describe(double rank) {
    return "rank " + rank;
  }
}
