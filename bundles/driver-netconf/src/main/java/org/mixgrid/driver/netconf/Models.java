package org.mixgrid.driver.netconf;

import java.io.IOException;
import org.mixgrid.driver.netconf.session.RpcSession;
import org.mixgrid.driver.netconf.wire.Netconf;
import org.mixgrid.driver.netconf.wire.RpcError;
import org.mixgrid.driver.netconf.wire.Xml;

/** Finds out which YANG models a device has. */
final class Models {
  private static final String YANG_LIBRARY = "urn:ietf:params:xml:ns:yang:ietf-yang-library";

  private Models() {}

  static void require(RpcSession rpc, String name, String namespace) throws IOException {
    if (!has(rpc, namespace)) {
      throw new IOException("it lacks the model " + name);
    }
  }

  static boolean has(RpcSession rpc, String namespace) throws IOException {
    return rpc.has(namespace) || isInYangLibrary(rpc, namespace);
  }

  /** Newer devices list their models there, and not in their hello. */
  private static boolean isInYangLibrary(RpcSession rpc, String namespace) throws IOException {
    boolean second = rpc.has(Netconf.CAPABILITY + "yang-library:1.1");
    if (!second && !rpc.has(Netconf.CAPABILITY + "yang-library:1.0")) {
      return false;
    }
    String path =
        second ? "yang-library/module-set/module/namespace" : "modules-state/module/namespace";
    try {
      return Xml.all(rpc.get(filter -> Xml.add(filter, YANG_LIBRARY, path)), YANG_LIBRARY, path)
          .stream()
          .anyMatch(listed -> listed.getTextContent().strip().equals(namespace));
    } catch (RpcError e) {
      throw new IOException("it does not list its models: " + e.words(), e);
    }
  }
}
