package org.mixgrid.api.network;

import org.jspecify.annotations.Nullable;

/** A ROADM. Without a {@code device} it is emulated. */
public record Node(
    String id,
    @Nullable String name,
    Grid grid,
    @Nullable Position position,
    @Nullable DeviceAccess device) {
  public Node {
    Checks.id("id", id);
  }

  public Node(String id, Grid grid) {
    this(id, null, grid, null, null);
  }

  public boolean isFlex() {
    return grid == Grid.FLEX;
  }

  public Node withGrid(Grid newGrid) {
    return new Node(id, name, newGrid, position, device);
  }

  /** The name of the driver that serves it. */
  public String driver() {
    return device == null ? "emulated" : device.driver();
  }
}
