package org.mixgrid.driver.netconf.session;

import java.io.IOException;
import java.util.Optional;
import org.mixgrid.driver.netconf.wire.RpcError;
import org.w3c.dom.Element;

/** What one transaction does to a device, in whichever of its models. */
public interface Edit {
  /**
   * Decides on an edit while the device is locked. It is asked again after each wait for a lock.
   */
  interface Planner {
    /** Empty if the device is as it should be. */
    Optional<Edit> plan(RpcSession rpc) throws IOException, RpcError;
  }

  /** Fills in the {@code config} of an {@code edit-config}. */
  void addTo(Element config);

  /** Reads the device, for when its reply has left that open. */
  boolean isInEffect(RpcSession rpc) throws IOException, RpcError;
}
