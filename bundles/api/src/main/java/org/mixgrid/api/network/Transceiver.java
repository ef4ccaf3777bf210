package org.mixgrid.api.network;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;

/**
 * A laser and its receiver. It tunes to 193.1 THz plus any whole number of steps, within its range.
 *
 * @param device the node's if absent
 * @param opticalChannel the name of its component on the device
 * @param logicalChannel the index of the channel that switches it on and off
 * @param port the add/drop port that it is cabled to
 * @param modes none if it can send anything, as studies assume
 */
public record Transceiver(
    String id,
    @Nullable DeviceAccess device,
    @Nullable String opticalChannel,
    @Nullable Long logicalChannel,
    @Nullable String port,
    double powerDbm,
    @Nullable Long minMHz,
    @Nullable Long maxMHz,
    long stepMHz,
    List<Setting> modes) {
  public static final long DEFAULT_STEP_MHZ = 6250;
  private static final long ANCHOR_MHZ = 193_100_000;
  private static final double LOWEST_MHZ = 150e6;
  private static final double HIGHEST_MHZ = 300e6;

  /**
   * One of its modes.
   *
   * @param operationalMode the device's number for it
   */
  public record Setting(double gbps, String format, int slots, @Nullable Integer operationalMode) {
    public Setting {
      Checks.positive("gbps", gbps);
      Checks.id("format", format);
      Checks.between("slots", slots, 1, Link.MAX_SLOTS);
      if (operationalMode != null) {
        Checks.between("operationalMode", operationalMode, 0, 65_535);
      }
    }

    public boolean serves(CarrierMode need) {
      return slots == need.slots()
          && (gbps == need.gbps() || (need.orFaster() && gbps > need.gbps()))
          && format.equals(need.format());
    }
  }

  public Transceiver {
    Checks.id("id", id);
    Checks.between("powerDbm", powerDbm, -60, 30);
    Checks.between("stepMHz", (double) stepMHz, 1, 1e6);
    if (opticalChannel != null) {
      Checks.id("opticalChannel", opticalChannel);
    }
    if (logicalChannel != null) {
      Checks.between("logicalChannel", (double) logicalChannel, 0, 0x1p32 - 1);
    }
    if (minMHz != null) {
      Checks.between("minMHz", (double) minMHz, LOWEST_MHZ, HIGHEST_MHZ);
    }
    if (maxMHz != null) {
      Checks.between(
          "maxMHz", (double) maxMHz, minMHz == null ? LOWEST_MHZ : (double) minMHz, HIGHEST_MHZ);
    }
    modes = List.copyOf(modes);
    Set<Integer> numbers = new HashSet<>();
    for (int index = 0; index < modes.size(); index++) {
      if (!numbers.add(numberOf(modes, index))) {
        throw new InvalidInputException(
            "two modes have the operationalMode " + numberOf(modes, index));
      }
    }
  }

  /** One on the node's own device, with no port, that tunes anywhere. */
  public Transceiver(String id, List<Setting> modes) {
    this(id, null, null, null, null, 0, null, null, DEFAULT_STEP_MHZ, modes);
  }

  public boolean tunesTo(long mhz) {
    return (mhz - ANCHOR_MHZ) % stepMHz == 0
        && (minMHz == null || mhz >= minMHz)
        && (maxMHz == null || mhz <= maxMHz);
  }

  public boolean canSend(CarrierMode need) {
    return modes.isEmpty() || indexFor(need) >= 0;
  }

  /**
   * The device's number for the slowest mode that will do. A mode without one has its place in the
   * list, from 1.
   */
  public int operationalMode(CarrierMode need) {
    return modes.isEmpty() ? 0 : numberOf(modes, indexFor(need));
  }

  /** Its modes, by the device's numbers. */
  public Map<Integer, Setting> modesByNumber() {
    Map<Integer, Setting> numbered = new LinkedHashMap<>();
    for (int index = 0; index < modes.size(); index++) {
      numbered.put(numberOf(modes, index), modes.get(index));
    }
    return numbered;
  }

  private int indexFor(CarrierMode need) {
    int best = -1;
    for (int index = 0; index < modes.size(); index++) {
      if (modes.get(index).serves(need)
          && (best < 0 || modes.get(index).gbps < modes.get(best).gbps)) {
        best = index;
      }
    }
    return best;
  }

  private static int numberOf(List<Setting> modes, int index) {
    return Objects.requireNonNullElse(modes.get(index).operationalMode, index + 1);
  }

  public Transceiver withDevice(@Nullable DeviceAccess newDevice) {
    return new Transceiver(
        id,
        newDevice,
        opticalChannel,
        logicalChannel,
        port,
        powerDbm,
        minMHz,
        maxMHz,
        stepMHz,
        modes);
  }
}
