package org.mixgrid.api.network;

/**
 * What the two transceivers of a carrier must be able to send.
 *
 * @param orFaster whether a higher rate will do
 */
public record CarrierMode(double gbps, String format, int slots, boolean orFaster) {
  @Override
  public String toString() {
    return "%s Gb/s %s in %s slots".formatted(Checks.show(gbps), format, slots);
  }
}
