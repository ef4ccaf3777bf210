package org.mixgrid.api.access;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A login for a program. Its secret is known to its holder alone.
 *
 * @param expires absent if it never does
 */
public record Token(String name, Role role, Instant created, @Nullable Instant expires) {
  /** What its holder may do. */
  public enum Role {
    VIEWER,
    ADMIN
  }
}
