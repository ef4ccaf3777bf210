package org.mixgrid.api.intent;

import org.mixgrid.api.MixgridException;

/** The network has no lightpath for a valid request. */
public final class BlockedException extends MixgridException {
  private static final long serialVersionUID = 1;

  private final BlockReason reason;

  public BlockedException(BlockReason reason, String message) {
    super(message, null);
    this.reason = reason;
  }

  public BlockReason reason() {
    return reason;
  }
}
