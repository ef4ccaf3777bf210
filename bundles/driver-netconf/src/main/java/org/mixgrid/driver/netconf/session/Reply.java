package org.mixgrid.driver.netconf.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mixgrid.driver.netconf.wire.RpcError;
import org.mixgrid.driver.netconf.wire.Xml;
import org.w3c.dom.Element;

/** An {@code rpc-reply} that holds no error, though perhaps warnings. */
record Reply(Element root, List<RpcError> warnings) {
  /** Throws the first error, at whatever depth: Junos puts them in its commit-results. */
  static Reply of(Element root) throws RpcError {
    List<RpcError> warnings = new ArrayList<>();
    for (Element error : errorsIn(root).toList()) {
      if (!Xml.text(error, "error-severity").equals("warning")) {
        throw RpcError.of(error);
      }
      warnings.add(RpcError.of(error));
    }
    return new Reply(root, warnings);
  }

  /** What is in {@code data} is the device's content, whatever its name. */
  private static Stream<Element> errorsIn(Element parent) {
    return Xml.children(parent).stream()
        .flatMap(
            child ->
                switch (child.getLocalName()) {
                  case "rpc-error" -> Stream.of(child);
                  case "data" -> Stream.empty();
                  default -> errorsIn(child);
                });
  }

  boolean isOk() {
    return Xml.first(root, "ok").isPresent();
  }

  Optional<Element> data() {
    return Xml.first(root, "data");
  }
}
