package org.mixgrid.api;

/** The controller cannot do this now. The same request may succeed later. */
public final class UnavailableException extends MixgridException {
  private static final long serialVersionUID = 1;

  public UnavailableException(String message) {
    super(message, null);
  }

  public UnavailableException(String message, Throwable cause) {
    super(message, cause);
  }
}
