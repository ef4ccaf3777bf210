package org.mixgrid.intent;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.network.AddDropPort;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.Transceiver;
import org.mixgrid.driver.emulated.Terminal;

/** Short ways to give a test's nodes transceivers. */
final class Inventories {
  static final Transceiver.Setting QPSK_100 = new Transceiver.Setting(100, "QPSK", 4, null);

  private Inventories() {}

  /** Every mode of the default catalogue. */
  static List<Transceiver.Setting> everyMode() {
    return Catalogue.BUILT_IN.rates().stream()
        .flatMap(
            rate ->
                rate.modes().stream()
                    .map(
                        mode ->
                            new Transceiver.Setting(
                                rate.gbps(), mode.format(), mode.slots(), null)))
        .toList();
  }

  static Transceiver transceiver(int number, List<Transceiver.Setting> modes) {
    return new Transceiver(
        "t" + number, null, null, null, "p" + number, 0, null, null, 6250, modes);
  }

  static Network with(Network network, String node, Transceiver... transceivers) {
    return network.withNodes(
        network.nodes().stream()
            .map(
                each ->
                    !each.id().equals(node)
                        ? each
                        : each.withInventory(
                            Stream.of(transceivers)
                                .map(one -> new AddDropPort(one.port()))
                                .toList(),
                            List.of(transceivers)))
            .toList());
  }

  /** That many of every mode, at each of some nodes. */
  static Network with(Network network, int count, String... nodes) {
    for (String node : nodes) {
      network =
          with(
              network,
              node,
              IntStream.rangeClosed(1, count)
                  .mapToObj(number -> transceiver(number, everyMode()))
                  .toArray(Transceiver[]::new));
    }
    return network;
  }

  /**
   * Some nodes unlimited, some with ports alone, and the others with transceivers of odd modes and
   * ranges.
   */
  static Network random(Network network, Random random) {
    for (Node node : network.nodes()) {
      int kind = random.nextInt(5);
      if (kind == 1) {
        network =
            network.withNodes(
                network.nodes().stream()
                    .map(
                        each ->
                            each.equals(node)
                                ? each.withInventory(
                                    IntStream.range(0, 10)
                                        .mapToObj(port -> new AddDropPort("p" + port))
                                        .toList(),
                                    null)
                                : each)
                    .toList());
      } else if (kind > 1) {
        network =
            with(
                network,
                node.id(),
                IntStream.range(0, 6 + random.nextInt(12))
                    .mapToObj(
                        number ->
                            new Transceiver(
                                "t" + number,
                                null,
                                null,
                                null,
                                "p" + number,
                                number / 4.0,
                                random.nextInt(4) == 0 ? (Long) 191_300_000L : null,
                                null,
                                random.nextInt(5) == 0 ? 12_500 : 6250,
                                random.nextInt(4) == 0 ? List.of(QPSK_100) : everyMode()))
                    .toArray(Transceiver[]::new));
      }
    }
    return network;
  }

  static List<String> names(Lightpath lightpath) {
    return lightpath.carriers().stream()
        .map(each -> each.node() + ":" + each.transceiver())
        .toList();
  }

  static List<String> lit(Lab lab) {
    return lab.controller.network().network().nodes().stream()
        .flatMap(
            node ->
                lab.driver.terminal(node.id()).lasers().stream()
                    .filter(Terminal.Laser::on)
                    .map(laser -> node.id() + ":" + laser.transceiver().id()))
        .sorted()
        .toList();
  }

  static List<String> taken(Lab lab) {
    return lab.controller.network().transceivers().stream()
        .filter(each -> each.intent() != null)
        .map(each -> each.node() + ":" + each.transceiver().id())
        .sorted()
        .toList();
  }
}
