package org.mixgrid.driver.netconf.session;

import java.util.Locale;
import org.mixgrid.driver.netconf.wire.Netconf;
import org.mixgrid.driver.netconf.wire.Xml;
import org.w3c.dom.Element;

/** The configuration datastores of RFC 6241. */
public enum Datastore {
  RUNNING,
  CANDIDATE,
  STARTUP;

  /** The one that a device takes edits in. */
  static Datastore edited(RpcSession rpc) {
    return rpc.has(Netconf.CANDIDATE) ? CANDIDATE : RUNNING;
  }

  /** Names this as an operation's {@code source} or {@code target}. */
  void addAs(String parameter, Element operation) {
    Xml.add(operation, parameter + "/" + name().toLowerCase(Locale.ROOT));
  }
}
