package org.mixgrid.driver.netconf.ssh;

import java.io.IOException;
import java.time.Duration;

/** A login that failed. Equipment locks accounts, so the same one is not tried again soon. */
public final class Refusal extends IOException {
  private static final long serialVersionUID = 1;
  private static final Duration PAUSE = Duration.ofMinutes(1);

  private final transient Credentials refused;
  private final long atNanos;

  public Refusal(String message, Credentials refused, long atNanos) {
    super(message);
    this.refused = refused;
    this.atNanos = atNanos;
  }

  public boolean stillHolds(Credentials credentials, long nowNanos) {
    return refused.sameAs(credentials) && nowNanos - atNanos < PAUSE.toNanos();
  }
}
