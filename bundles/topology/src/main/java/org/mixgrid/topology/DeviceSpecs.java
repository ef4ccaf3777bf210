package org.mixgrid.topology;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.device.DeviceDriver;
import org.mixgrid.api.device.DeviceSpec;
import org.mixgrid.api.network.DeviceAccess;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.Transceiver;

/** What a network says about each of its devices. */
public final class DeviceSpecs {
  private DeviceSpecs() {}

  /**
   * In the network's order: each node's ROADM, and then the other devices that its transceivers are
   * on.
   */
  public static List<DeviceSpec> of(Network network, Duration timeLimit) {
    Map<String, Map<String, Integer>> ports = new HashMap<>();
    for (Link link : network.links()) {
      for (String end : List.of(link.from(), link.to())) {
        ports.computeIfAbsent(end, unused -> new HashMap<>()).put(link.id(), link.slots());
      }
    }
    return network.nodes().stream()
        .flatMap(node -> of(node, ports.getOrDefault(node.id(), Map.of()), timeLimit))
        .toList();
  }

  private static Stream<DeviceSpec> of(
      Node node, Map<String, Integer> linePorts, Duration timeLimit) {
    Map<String, List<Transceiver>> byDevice = new LinkedHashMap<>();
    for (Transceiver each : requireNonNullElse(node.transceivers(), List.<Transceiver>of())) {
      byDevice
          .computeIfAbsent(
              address(each.device() == null ? node.device() : each.device()),
              unused -> new ArrayList<>())
          .add(each);
    }
    List<Transceiver> own = requireNonNullElse(byDevice.remove(address(node.device())), List.of());
    return Stream.concat(
        Stream.of(new DeviceSpec(node, linePorts, timeLimit, own, true)),
        byDevice.values().stream()
            .map(
                some ->
                    new DeviceSpec(
                        node.withDevice(some.get(0).device()), Map.of(), timeLimit, some, false)));
  }

  /** Equal for two entries of one node that mean the same device. */
  public static String address(@Nullable DeviceAccess device) {
    return device == null || device.driver().equals(DeviceDriver.EMULATED)
        ? DeviceDriver.EMULATED
        : device.driver() + " " + device.host() + " " + device.port();
  }
}
