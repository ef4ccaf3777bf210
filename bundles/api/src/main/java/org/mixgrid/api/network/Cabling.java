package org.mixgrid.api.network;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;

/** Checks a node's transceivers and ports against each other. */
final class Cabling {
  private static final int MOST = 10_000;

  private Cabling() {}

  static void check(@Nullable List<AddDropPort> ports, List<Transceiver> transceivers) {
    Checks.between("the number of transceivers", transceivers.size(), 0, MOST);
    Set<String> portIds = new HashSet<>();
    for (AddDropPort port : ports == null ? List.<AddDropPort>of() : ports) {
      if (!portIds.add(port.id())) {
        throw new InvalidInputException("two add/drop ports have the id \"" + port.id() + "\"");
      }
    }
    Checks.between("the number of add/drop ports", portIds.size(), 0, MOST);
    Set<String> ids = new HashSet<>();
    Map<String, String> cabled = new HashMap<>();
    for (Transceiver transceiver : transceivers) {
      String id = transceiver.id();
      String port = transceiver.port();
      if (!ids.add(id)) {
        throw new InvalidInputException("two transceivers have the id \"" + id + "\"");
      }
      if (port == null) {
        if (ports != null) {
          throw new InvalidInputException(
              "transceiver \"%s\" needs a port, since its node has addDropPorts".formatted(id));
        }
      } else if (!portIds.contains(port)) {
        throw new InvalidInputException(
            "transceiver \"%s\": port: \"%s\" is not in its node's addDropPorts"
                .formatted(id, port));
      } else if (cabled.putIfAbsent(port, id) != null) {
        throw new InvalidInputException(
            "transceivers \"%s\" and \"%s\" are both cabled to port \"%s\""
                .formatted(cabled.get(port), id, port));
      }
    }
  }

  /** A media channel names a line port by its link. */
  static void checkPortIds(List<Node> nodes, List<Link> links) {
    Set<List<String>> ports = new HashSet<>();
    for (Node node : nodes) {
      Objects.requireNonNullElse(node.addDropPorts(), List.<AddDropPort>of())
          .forEach(port -> ports.add(List.of(node.id(), port.id())));
    }
    for (Link link : ports.isEmpty() ? List.<Link>of() : links) {
      for (String end : List.of(link.from(), link.to())) {
        if (ports.contains(List.of(end, link.id()))) {
          throw new InvalidInputException(
              "node \"%s\": add/drop port \"%s\" has the id of one of its links"
                  .formatted(end, link.id()));
        }
      }
    }
  }
}
