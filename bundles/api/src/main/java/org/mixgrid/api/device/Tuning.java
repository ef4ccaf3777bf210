package org.mixgrid.api.device;

import java.util.Locale;
import java.util.Objects;
import org.mixgrid.api.intent.Carrier;
import org.mixgrid.api.network.Transceiver;

/**
 * What a transceiver sends while it is on. The power is kept to two decimals, as devices keep it.
 */
public record Tuning(long centreMHz, int operationalMode, double powerDbm) {
  public Tuning {
    powerDbm = Math.round(100 * powerDbm) / 100.0;
  }

  /** What a transceiver must send for one of its carriers. */
  public static Tuning of(Transceiver transceiver, Carrier carrier) {
    return new Tuning(
        carrier.centreMHz(),
        transceiver.operationalMode(Objects.requireNonNull(carrier.mode())),
        transceiver.powerDbm());
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT, "%.5f THz, mode %s, %.2f dBm", centreMHz / 1e6, operationalMode, powerDbm);
  }
}
