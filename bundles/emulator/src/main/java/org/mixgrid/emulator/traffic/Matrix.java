package org.mixgrid.emulator.traffic;

import java.io.Serializable;

/** The relative weight of traffic between ordered pairs of nodes, by node number. */
public record Matrix(int[] sources, int[] destinations, double[] weights) implements Serializable {}
