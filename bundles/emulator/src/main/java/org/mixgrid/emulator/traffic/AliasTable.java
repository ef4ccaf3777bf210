package org.mixgrid.emulator.traffic;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** Draws from a discrete distribution in O(1), by Walker's alias method as Vose arranged it. */
public final class AliasTable {
  private static final double TWO_TO_32 = 0x1p32;

  private final long[] keepBelow;
  private final int[] alias;

  public AliasTable(double[] weights) {
    int size = weights.length;
    keepBelow = new long[size];
    alias = new int[size];
    double total = Arrays.stream(weights).sum();
    double[] scaled = Arrays.stream(weights).map(weight -> weight / total * size).toArray();
    Deque<Integer> light = new ArrayDeque<>();
    Deque<Integer> heavy = new ArrayDeque<>();
    for (int index = 0; index < size; index++) {
      alias[index] = index;
      (scaled[index] < 1 ? light : heavy).add(index);
    }
    while (!light.isEmpty() && !heavy.isEmpty()) {
      int small = light.remove();
      int large = heavy.remove();
      keepBelow[small] = (long) (scaled[small] * TWO_TO_32);
      alias[small] = large;
      scaled[large] -= 1 - scaled[small];
      (scaled[large] < 1 ? light : heavy).add(large);
    }
  }

  /** The index that 64 random bits choose. */
  public int pick(long bits) {
    int column = (int) ((bits >>> 32) * alias.length >>> 32);
    // Without a branch: this one would be mispredicted on every other request.
    int keep = (int) (((bits & 0xFFFF_FFFFL) - keepBelow[column]) >> 63);
    return column & keep | alias[column] & ~keep;
  }
}
