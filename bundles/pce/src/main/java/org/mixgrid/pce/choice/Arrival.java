package org.mixgrid.pce.choice;

import org.mixgrid.api.policy.Allocation;
import org.mixgrid.api.policy.Allocator;

/** A served request that its allocator has heard of. */
public record Arrival(Allocator allocator, Allocation allocation) {
  public void depart() {
    allocator.departed(allocation);
  }
}
