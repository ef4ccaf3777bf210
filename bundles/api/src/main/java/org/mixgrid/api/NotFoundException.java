package org.mixgrid.api;

/** There is no intent, link, device or emulation of that name. */
public final class NotFoundException extends MixgridException {
  private static final long serialVersionUID = 1;

  public NotFoundException(String kind, String name) {
    super("there is no " + kind + " \"" + name + "\"", null);
  }
}
