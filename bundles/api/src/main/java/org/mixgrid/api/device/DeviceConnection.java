package org.mixgrid.api.device;

import org.jspecify.annotations.Nullable;

/**
 * How a driver stands with its device.
 *
 * @param detail why it is unreachable
 */
public record DeviceConnection(State state, @Nullable String detail) {
  /** New lightpaths keep off a device that is {@code UNREACHABLE}. */
  public enum State {
    /** The first attempt has not ended yet. */
    CONNECTING,
    CONNECTED,
    UNREACHABLE
  }
}
