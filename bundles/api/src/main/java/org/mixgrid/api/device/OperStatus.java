package org.mixgrid.api.device;

/** Whether something that is configured also works, by the device's own word. */
public enum OperStatus {
  UP,
  DOWN
}
