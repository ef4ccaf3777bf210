package org.mixgrid.api.policy;

/**
 * A policy that chooses the path and its slots together, and may keep state. Its name stands alone,
 * as {@code pack} does.
 *
 * <p>Publish one as an OSGi service, or through {@link java.util.ServiceLoader} for the offline
 * commands.
 */
public interface AllocationPolicy {
  /** Lower-case letters, digits and hyphens. */
  String name();

  /** A new allocator: one for each run, and one for a controller until its network is replaced. */
  Allocator newAllocator();
}
