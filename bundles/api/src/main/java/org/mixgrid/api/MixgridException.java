package org.mixgrid.api;

import org.jspecify.annotations.Nullable;

/** A failure whose message is written for the user, and needs no stack trace. */
public abstract class MixgridException extends RuntimeException {
  private static final long serialVersionUID = 1;

  protected MixgridException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
