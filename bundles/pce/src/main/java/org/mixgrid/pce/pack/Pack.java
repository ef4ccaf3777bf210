package org.mixgrid.pce.pack;

import org.mixgrid.api.policy.AllocationPolicy;
import org.mixgrid.api.policy.Allocator;

/**
 * Takes the path and first slot with the lowest score: the price of the slots held, plus the harm
 * that the window does to later requests.
 */
public final class Pack implements AllocationPolicy {
  @Override
  public String name() {
    return "pack";
  }

  @Override
  public Allocator newAllocator() {
    return new Packer();
  }
}
