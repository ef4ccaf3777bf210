package org.mixgrid.emulator;

/** The relative weight of traffic between ordered pairs of nodes, by node number. */
public record Matrix(int[] sources, int[] destinations, double[] weights) {}
