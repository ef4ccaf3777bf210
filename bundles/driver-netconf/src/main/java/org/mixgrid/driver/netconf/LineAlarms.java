package org.mixgrid.driver.netconf;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.network.LineSettings;
import org.mixgrid.driver.netconf.session.RpcSession;
import org.mixgrid.driver.netconf.wire.OpenConfig;
import org.mixgrid.driver.netconf.wire.PortMap;
import org.mixgrid.driver.netconf.wire.RpcError;
import org.mixgrid.driver.netconf.wire.Xml;
import org.w3c.dom.Element;

/** Reads the loss of signal of a ROADM's line ports, from its alarms and its input powers. */
final class LineAlarms {
  private final LineSettings line;
  private final Map<String, String> linksByInput = new TreeMap<>();
  private boolean hasAlarms;

  LineAlarms(DeviceSpec spec) {
    line = spec.node().line();
    PortMap ports = new PortMap(spec);
    spec.linePorts()
        .keySet()
        .forEach(link -> linksByInput.put(ports.names(link).orElseThrow().in(), link));
  }

  /** For each new session. */
  void greet(RpcSession rpc) throws IOException {
    hasAlarms = !linksByInput.isEmpty() && Models.has(rpc, OpenConfig.SYSTEM);
  }

  Map<String, Boolean> read(RpcSession rpc) throws IOException, RpcError {
    Map<String, Boolean> loss = new HashMap<>();
    if (!hasAlarms && line.losDbm() == null) {
      return loss;
    }
    Element data = rpc.get(this::select);
    List<String> resources =
        Xml.all(data, OpenConfig.SYSTEM, OpenConfig.ALARM).stream()
            .filter(
                alarm ->
                    line.losTypes().contains(OpenConfig.word(alarm, "state/type-id"))
                        || line.losTypes().contains(Xml.text(alarm, "state/type-id")))
            .map(alarm -> Xml.text(alarm, "state/resource"))
            .toList();
    Map<String, Element> components = OpenConfig.components(data);
    linksByInput.forEach(
        (input, link) -> {
          if (hasAlarms) {
            loss.put(link, resources.stream().anyMatch(resource -> names(resource, input)));
          }
          isTooLow(components.get(input))
              .ifPresent(low -> loss.merge(link, low, Boolean::logicalOr));
        });
    return loss;
  }

  private void select(Element filter) {
    if (hasAlarms) {
      Xml.add(filter, OpenConfig.SYSTEM, "system/alarms");
    }
    if (line.losDbm() != null) {
      Element components = Xml.add(filter, OpenConfig.PLATFORM, "components");
      linksByInput.keySet().forEach(input -> Xml.addLeaf(components, "component/name", input));
    }
  }

  /** By itself, or as a key of a path, with either kind of quotes or none. */
  static boolean names(String resource, String port) {
    return resource.equals(port)
        || Pattern.compile("=\\s*(['\"]?)" + Pattern.quote(port) + "\\1\\s*\\]")
            .matcher(resource)
            .find();
  }

  private Optional<Boolean> isTooLow(@Nullable Element component) {
    Double threshold = line.losDbm();
    return threshold == null
        ? Optional.empty()
        : Stream.ofNullable(component)
            .flatMap(each -> Xml.all(each, "port").stream())
            .flatMap(port -> Xml.all(port, OpenConfig.LINE, "optical-port/state").stream())
            .flatMap(state -> Stream.ofNullable(OpenConfig.number(state, "input-power/instant")))
            .findFirst()
            .map(dbm -> dbm < threshold);
  }
}
