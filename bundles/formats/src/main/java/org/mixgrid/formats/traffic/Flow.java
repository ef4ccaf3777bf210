package org.mixgrid.formats.traffic;

/** An entry of a traffic matrix, with node numbers. */
public record Flow(int source, int destination, double weight) {}
