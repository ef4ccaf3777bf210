package org.mixgrid.api;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Checks what a user is told of bad input. */
public final class Refusals {
  private Refusals() {}

  public static void assertRefused(ThrowingCallable attempt, String message) {
    assertThatThrownBy(attempt).isInstanceOf(InvalidInputException.class).hasMessage(message);
  }
}
