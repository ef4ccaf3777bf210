package org.mixgrid.pce.candidate;

import java.util.IdentityHashMap;
import org.mixgrid.api.policy.AllocationPolicy;
import org.mixgrid.api.policy.Allocator;

/**
 * The allocator of each joint policy in one run or one controller, made on first use. For one
 * thread at a time.
 */
public final class Allocators {
  private final IdentityHashMap<AllocationPolicy, Allocator> byPolicy = new IdentityHashMap<>();

  public Allocator of(AllocationPolicy policy) {
    return byPolicy.computeIfAbsent(policy, AllocationPolicy::newAllocator);
  }
}
