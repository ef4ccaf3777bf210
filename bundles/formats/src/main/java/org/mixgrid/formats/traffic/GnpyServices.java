package org.mixgrid.formats.traffic;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.network.Directionality;
import org.mixgrid.api.network.Network;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.JsonValue;
import org.mixgrid.formats.network.context.NodeNames;

/** Reads the requests of a GNPy service file. */
final class GnpyServices {
  private static final List<String> CHOICES =
      List.of("trx_type", "trx_mode", "spacing", "max-nb-of-channel", "output-power", "tx_power");

  private GnpyServices() {}

  static void read(
      JsonValue root, Input input, Network network, Notices notices, Consumer<Need> needs) {
    JsonValue services = root.find("gnpy-path-computation:services").orElse(root);
    NodeNames nodes = new NodeNames(network);
    Set<String> ignored = new LinkedHashSet<>();
    int oneWay = 0;
    for (JsonValue request :
        services
            .find("path-request")
            .orElseThrow(
                () ->
                    input.error(
                        "JSON demands are a GNPy service file, with a list \"path-request\""))
            .list()) {
      JsonValue wish = request.get("path-constraints").get("te-bandwidth");
      String id = request.get("request-id").text();
      int source = roadm(request.get("source"), nodes);
      int destination = roadm(request.get("destination"), nodes);
      double gbps =
          BigDecimal.valueOf(wish.get("path_bandwidth").number()).movePointLeft(9).doubleValue();
      boolean bothWays = request.find("bidirectional").map(JsonValue::bool).orElse(false);
      needs.accept(new Need(request.place(), id, source, destination, gbps, 1, Protection.NONE));
      if (network.lightpaths() == Directionality.BIDIRECTIONAL) {
        oneWay += bothWays ? 0 : 1;
      } else if (bothWays) {
        needs.accept(
            new Need(request.place(), id + "-back", destination, source, gbps, 1, Protection.NONE));
      }
      request.find("explicit-route-objects").ifPresent(route -> ignored.add(route.name()));
      CHOICES.stream().filter(field -> wish.find(field).isPresent()).forEach(ignored::add);
      if (wish.find("effective-freq-slot").filter(JsonValue::isList).stream()
          .flatMap(slots -> slots.list().stream())
          .anyMatch(slot -> slot.find("N").isPresent() || slot.find("M").isPresent())) {
        ignored.add("effective-freq-slot");
      }
    }
    if (!services.listOrEmpty("synchronization").isEmpty()) {
      ignored.add("synchronization");
    }
    if (!ignored.isEmpty()) {
      notices.warning(
          "%s: the design chooses routes, modes and slots itself, and ignores %s"
              .formatted(input.name(), String.join(", ", ignored)));
    }
    if (oneWay > 0) {
      notices.notice(
          "%s: this network's lightpaths run both ways, also for %s"
              .formatted(input.name(), Words.count(oneWay, "one-way request")));
    }
  }

  /** A transceiver {@code trx X} stands for the ROADM {@code roadm X}, or the node {@code X}. */
  private static int roadm(JsonValue end, NodeNames nodes) {
    String site = end.text().replaceFirst("(?i)^trx[ _-]+", "");
    return end.check(
        () ->
            nodes.number(
                Stream.of(end.text(), "roadm " + site, "roadm_" + site, "roadm-" + site)
                    .filter(nodes::has)
                    .findFirst()
                    .orElse(site)));
  }
}
