package org.mixgrid.api.network;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A ROADM. Without a {@code device} it is emulated.
 *
 * @param addDropPorts unlimited if absent
 * @param transceivers unlimited if absent
 */
public record Node(
    String id,
    @Nullable String name,
    Grid grid,
    @Nullable Position position,
    @Nullable DeviceAccess device,
    @Nullable List<AddDropPort> addDropPorts,
    @Nullable List<Transceiver> transceivers) {
  private static final String EMULATED = "emulated";

  public Node {
    Checks.id("id", id);
    addDropPorts = addDropPorts == null ? null : List.copyOf(addDropPorts);
    transceivers = transceivers == null ? null : List.copyOf(transceivers);
    if (addDropPorts != null || transceivers != null) {
      Cabling.check(addDropPorts, transceivers == null ? List.of() : transceivers);
    }
  }

  public Node(
      String id,
      @Nullable String name,
      Grid grid,
      @Nullable Position position,
      @Nullable DeviceAccess device) {
    this(id, name, grid, position, device, null, null);
  }

  public Node(String id, Grid grid) {
    this(id, null, grid, null, null);
  }

  public boolean isFlex() {
    return grid == Grid.FLEX;
  }

  public Node withGrid(Grid newGrid) {
    return new Node(id, name, newGrid, position, device, addDropPorts, transceivers);
  }

  public Node withDevice(@Nullable DeviceAccess newDevice) {
    return new Node(id, name, grid, position, newDevice, addDropPorts, transceivers);
  }

  public Node withInventory(
      @Nullable List<AddDropPort> newPorts, @Nullable List<Transceiver> newTransceivers) {
    return new Node(id, name, grid, position, device, newPorts, newTransceivers);
  }

  public boolean hasInventory() {
    return addDropPorts != null || transceivers != null;
  }

  /** The name of the driver that serves it. */
  public String driver() {
    return device == null ? EMULATED : device.driver();
  }

  public LineSettings line() {
    return device == null ? LineSettings.DEFAULT : device.line();
  }

  /** Whether loss of signal alone means a cut. */
  public boolean isAlwaysLit() {
    return Objects.requireNonNullElse(line().alwaysLit(), driver().equals(EMULATED));
  }
}
