package org.mixgrid.api.device;

import org.mixgrid.api.MixgridException;

/** A device refused an operation, or did not complete it. */
public final class DeviceException extends MixgridException {
  private static final long serialVersionUID = 1;

  private final String device;
  private final boolean refusal;

  private DeviceException(String device, String what, boolean refusal) {
    super("device \"" + device + "\" " + what, null);
    this.device = device;
    this.refusal = refusal;
  }

  /** The device is known to be unchanged. */
  public static DeviceException refused(String device, String why) {
    return new DeviceException(device, "refused: " + why, true);
  }

  /** The device could not be asked, so it is unchanged. */
  public static DeviceException unreachable(String device, String why) {
    return new DeviceException(device, "is unreachable: " + why, true);
  }

  /** The device may or may not have made the change. */
  public static DeviceException failed(String device, String why) {
    return new DeviceException(device, "failed: " + why, false);
  }

  public String device() {
    return device;
  }

  /** Whether the device is known to be unchanged. */
  public boolean isRefusal() {
    return refusal;
  }
}
