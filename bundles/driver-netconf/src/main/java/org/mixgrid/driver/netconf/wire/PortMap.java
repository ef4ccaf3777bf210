package org.mixgrid.driver.netconf.wire;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.network.DeviceAccess;
import org.mixgrid.api.network.Link;

/** A device's own names for the two directions of each port. */
public final class PortMap {
  private final Map<String, DeviceAccess.PortNames> namesByPort = new TreeMap<>();
  private final Map<String, String> portsByInput = new HashMap<>();
  private final Map<String, String> portsByOutput = new HashMap<>();

  /**
   * With {@code PORT-in} and {@code PORT-out} for those that the network does not name.
   *
   * @throws InvalidInputException if the names cannot work
   */
  public PortMap(DeviceSpec spec) {
    Stream.concat(spec.linePorts().keySet().stream(), Stream.of(Link.ADD_DROP))
        .forEach(
            port -> namesByPort.put(port, new DeviceAccess.PortNames(port + "-in", port + "-out")));
    spec.addDropPorts()
        .forEach(
            port -> namesByPort.put(port.id(), new DeviceAccess.PortNames(port.in(), port.out())));
    DeviceAccess access = spec.isRoadm() ? spec.node().device() : null;
    if (access != null) {
      access
          .ports()
          .forEach(
              (port, names) -> {
                if (namesByPort.replace(port, names) == null) {
                  throw new InvalidInputException(
                      "ports: \"%s\" is not one of this node's ports, %s"
                          .formatted(port, namesByPort.keySet()));
                }
              });
    }
    namesByPort.forEach(
        (port, names) -> {
          index(portsByInput, names.in(), port);
          index(portsByOutput, names.out(), port);
        });
  }

  private static void index(Map<String, String> ports, String name, String port) {
    if (name.isEmpty()
        || !name.strip().equals(name)
        || name.codePoints()
            .anyMatch(c -> Character.isISOControl(c) || c == 0xFFFE || c == 0xFFFF)) {
      throw new InvalidInputException(
          "ports: the name of \""
              + port
              + "\" is empty, or has spaces around it or control characters; give it another");
    }
    String other = ports.put(name, port);
    if (other != null) {
      throw new InvalidInputException(
          "ports: \"%s\" and \"%s\" are both called \"%s\"".formatted(other, port, name));
    }
  }

  public Optional<DeviceAccess.PortNames> names(String port) {
    return Optional.ofNullable(namesByPort.get(port));
  }

  public Optional<String> portOfInput(String name) {
    return Optional.ofNullable(portsByInput.get(name));
  }

  public Optional<String> portOfOutput(String name) {
    return Optional.ofNullable(portsByOutput.get(name));
  }

  public List<String> allNames() {
    return namesByPort.values().stream()
        .flatMap(names -> Stream.of(names.in(), names.out()))
        .distinct()
        .toList();
  }
}
