package org.mixgrid.driver.netconf.session;

import org.mixgrid.driver.netconf.wire.RpcError;

/** Someone else is configuring the device, which is therefore unchanged. */
public final class LockedException extends Exception {
  private static final long serialVersionUID = 1;

  LockedException(RpcError error) {
    super(error.words(), error);
  }
}
