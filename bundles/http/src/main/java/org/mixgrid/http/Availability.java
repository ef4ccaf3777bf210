package org.mixgrid.http;

import org.jspecify.annotations.Nullable;
import org.mixgrid.api.UnavailableException;

/** A front stays up while the controller's services come and go. */
public final class Availability {
  private Availability() {}

  /** The service, or {@link UnavailableException} while there is none. */
  public static <T> T present(@Nullable T service) {
    if (service == null) {
      throw new UnavailableException("this controller is starting, stopping or standing by");
    }
    return service;
  }
}
