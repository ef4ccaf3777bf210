package org.mixgrid.api.intent;

import org.mixgrid.api.MixgridException;

/** A batch of which nothing was installed, since one of its intents failed. */
public final class BatchException extends MixgridException {
  private static final long serialVersionUID = 1;

  private final String key;
  private final MixgridException failure;

  public BatchException(String key, MixgridException failure) {
    super("intent \"" + key + "\": " + failure.getMessage(), failure);
    this.key = key;
    this.failure = failure;
  }

  /** The first intent that failed. */
  public String key() {
    return key;
  }

  /** What it would have got on its own. */
  public MixgridException failure() {
    return failure;
  }
}
