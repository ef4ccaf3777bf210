package org.mixgrid.emulator;

/** A block of requests in order of arrival, as parallel arrays that are filled again and again. */
final class Requests {
  final double[] arrival;
  final double[] departure;
  final int[] source;
  final int[] destination;
  final double[] gbps;

  /** The row of the catalogue. */
  final int[] row;

  /** The place among the rates that are reported apart. */
  final int[] rateClass;

  int size;

  Requests(int capacity) {
    // One more, for the mark with which the departure schedule ends the arrivals.
    arrival = new double[capacity + 1];
    departure = new double[capacity];
    source = new int[capacity];
    destination = new int[capacity];
    gbps = new double[capacity];
    row = new int[capacity];
    rateClass = new int[capacity];
  }

  int capacity() {
    return source.length;
  }
}
