package org.mixgrid.emulator;

/** One request, with node numbers and times in seconds. One that never ends departs at infinity. */
public record Request(double arrival, double departure, int source, int destination, double gbps) {}
