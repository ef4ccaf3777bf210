package org.mixgrid.emulator.carrier;

/** A block of requests in order of arrival, as parallel arrays that are filled again and again. */
public final class Requests {
  public final double[] arrival;
  public final double[] departure;
  public final int[] source;
  public final int[] destination;
  public final double[] gbps;

  /** The row of the catalogue. */
  public final int[] row;

  /** The place among the rates that are reported apart. */
  public final int[] rateClass;

  public int size;

  public Requests(int capacity) {
    // One more, for the mark with which the departure schedule ends the arrivals.
    arrival = new double[capacity + 1];
    departure = new double[capacity];
    source = new int[capacity];
    destination = new int[capacity];
    gbps = new double[capacity];
    row = new int[capacity];
    rateClass = new int[capacity];
  }

  public int capacity() {
    return source.length;
  }
}
