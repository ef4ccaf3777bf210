package org.mixgrid.api;

/** The request is valid, but the controller's present state does not allow it. */
public final class ConflictException extends MixgridException {
  private static final long serialVersionUID = 1;

  public ConflictException(String message) {
    super(message, null);
  }
}
