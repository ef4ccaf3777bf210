package org.mixgrid.emulator;

/** The request that an event loop is looking at. It is overwritten, so that none is allocated. */
final class Request {
  double arrival;
  double departure;
  int source;
  int destination;
  double gbps;

  /** Its row of the catalogue. */
  int row;

  /** Its place among the rates that are reported apart. */
  int rateClass;
}
