package org.mixgrid.api.policy;

/**
 * What one segment holds on each of its links, from its first slot on. Those that hold the same are
 * equal. Mixgrid implements this.
 */
public interface SegmentShape {
  int hops();

  /** The number by which a {@link NetworkSpectrum} knows the link, in the direction walked. */
  int fibre(int hop);

  /** How many slots it holds there. */
  int width(int hop);

  int widest();

  int totalWidth();

  /** The distance between the first slots that it may take: 4 if it has a fixed node, else 1. */
  int step();
}
