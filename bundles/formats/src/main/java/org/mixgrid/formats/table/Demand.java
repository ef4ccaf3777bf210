package org.mixgrid.formats.table;

/** An entry of a traffic matrix, with node numbers. */
public record Demand(int source, int destination, double weight) {}
