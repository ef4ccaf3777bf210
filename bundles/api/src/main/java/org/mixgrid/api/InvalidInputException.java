package org.mixgrid.api;

/** The input is wrong, and nothing was changed. */
public final class InvalidInputException extends MixgridException {
  private static final long serialVersionUID = 1;

  public InvalidInputException(String message) {
    super(message, null);
  }

  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** The same failure, with the file, line or element in front of its message. */
  public InvalidInputException at(String place) {
    return new InvalidInputException(place + ": " + getMessage(), this);
  }
}
