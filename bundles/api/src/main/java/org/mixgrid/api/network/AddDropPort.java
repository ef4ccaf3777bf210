package org.mixgrid.api.network;

import org.mixgrid.api.InvalidInputException;

/**
 * A port at which one carrier enters and leaves a ROADM. It reaches every link at any frequency.
 *
 * @param in the device's name for the direction from the transceiver
 */
public record AddDropPort(String id, String in, String out) {
  public AddDropPort {
    Checks.id("id", id);
    Checks.id("in", in);
    Checks.id("out", out);
    if (id.equals(Link.ADD_DROP)) {
      throw new InvalidInputException("id \"add-drop\" is the port of nodes that list none");
    }
  }

  public AddDropPort(String id) {
    this(id, id + "-in", id + "-out");
  }
}
