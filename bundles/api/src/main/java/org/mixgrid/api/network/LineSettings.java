package org.mixgrid.api.network;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a ROADM's power is set, and how it tells of lost light.
 *
 * @param linePowerDbm per 50 GHz, of channels that leave by a line port; none is set if absent
 * @param dropPowerDbm likewise by a drop port
 * @param losTypes the device's alarm types that mean loss of signal
 * @param losDbm a line port whose input is below this has lost its signal too
 * @param alwaysLit whether line ports get light with no lightpath on them; if absent, only emulated
 *     ones do
 */
public record LineSettings(
    @Nullable Double linePowerDbm,
    @Nullable Double dropPowerDbm,
    List<String> losTypes,
    @Nullable Double losDbm,
    @Nullable Boolean alwaysLit) {
  public static final LineSettings DEFAULT =
      new LineSettings(null, null, List.of("LOS"), null, null);
  private static final double REFERENCE_MHZ = 50_000;

  public LineSettings {
    checkPower("linePowerDbm", linePowerDbm);
    checkPower("dropPowerDbm", dropPowerDbm);
    checkPower("losDbm", losDbm);
    losTypes = List.copyOf(losTypes);
    losTypes.forEach(type -> Checks.id("an entry of losTypes", type));
  }

  private static void checkPower(String field, @Nullable Double dbm) {
    if (dbm != null) {
      Checks.between(field, dbm, -60, 30);
    }
  }

  /** For a whole channel, to two decimals; absent if none is to be set. */
  public @Nullable Double targetDbm(long widthMHz, boolean leavesByLine) {
    Double perChannel = leavesByLine ? linePowerDbm : dropPowerDbm;
    if (perChannel == null) {
      return null;
    }
    return Math.round(100 * (perChannel + 10 * Math.log10(widthMHz / REFERENCE_MHZ))) / 100.0;
  }
}
