package org.mixgrid.emulator.carrier;

/**
 * The Gb/s at each node during one run, by node number.
 *
 * @param generated offered with the node as its source
 * @param carried on the lightpaths that touch it, on average
 * @param variation the standard deviation of that over time
 * @param highRate as {@code carried}, for rates above 100 Gb/s
 */
public record NodeTraffic(
    double[] generated,
    double[] carried,
    double[] variation,
    double[] highRate,
    double[] lowRate) {}
