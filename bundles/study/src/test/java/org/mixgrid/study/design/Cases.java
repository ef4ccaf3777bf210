package org.mixgrid.study.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.mixgrid.api.intent.Alien;
import org.mixgrid.api.intent.Protection;
import org.mixgrid.api.intent.Via;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Directionality;
import org.mixgrid.api.network.Grid;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.SlotRange;
import org.mixgrid.api.network.Transceiver;
import org.mixgrid.api.policy.Modulation;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.json.CatalogueJson;
import org.mixgrid.formats.traffic.Need;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.mixgrid.pce.policy.PolicySettings;
import org.mixgrid.pce.policy.Reach;
import org.mixgrid.topology.Topology;

/** Small random networks and demands, with every feature of the model in some. */
public final class Cases {
  private Cases() {}

  public static CandidateTable table(Random random) {
    int size = 4 + random.nextInt(4);
    boolean limited = random.nextInt(3) == 0;
    boolean physical = random.nextInt(4) == 0;
    int flexInThree = random.nextInt(4);
    List<Node> nodes =
        IntStream.range(0, size)
            .mapToObj(
                number ->
                    new Node(
                        "N" + number, random.nextInt(3) < flexInThree ? Grid.FLEX : Grid.FIXED))
            .map(
                node ->
                    limited && random.nextBoolean()
                        ? node.withInventory(
                            null,
                            IntStream.range(0, random.nextInt(14))
                                .mapToObj(number -> new Transceiver("t" + number, List.of()))
                                .toList())
                        : node)
            .toList();
    List<Link> links = new ArrayList<>();
    int band = random.nextBoolean() ? 30 : 200;
    for (int number = 0; number < size + 3; number++) {
      int to = (number + 1 + (number < size ? 0 : random.nextInt(size - 1))) % size;
      links.add(
          new Link(
              "L" + number,
              "N" + number % size,
              "N" + to,
              50 + random.nextInt(physical ? 700 : 2400),
              band + random.nextInt(20),
              random.nextInt(4) == 0
                  ? List.of(new SlotRange(random.nextInt(20), 1 + random.nextInt(5)))
                  : List.of(),
              random.nextInt(4) == 0 ? Set.of("duct") : Set.of(),
              null,
              null));
    }
    return table(
        new Network("random", 400, Directionality.values()[random.nextInt(2)], nodes, links),
        physical ? CatalogueJson.load("openroadm", Path.of(""), new Notices()) : Catalogue.BUILT_IN,
        PolicySettings.DEFAULT
            .withModulation(Modulation.values()[random.nextInt(3)])
            .withReach(
                random.nextBoolean() ? Reach.REGENERATE : Reach.values()[random.nextInt(3)]));
  }

  static CandidateTable table(Network network, Catalogue catalogue, PolicySettings settings) {
    return new CandidateTable(
        new Topology(network), catalogue, settings, new PolicyRegistry().policy(settings.policy()));
  }

  static List<Need> needs(Random random, int nodes, int count) {
    return IntStream.range(0, count)
        .mapToObj(
            line -> {
              int source = random.nextInt(nodes);
              Alien alien =
                  random.nextInt(5) > 0
                      ? null
                      : new Alien(
                          12.5 * (1 + random.nextInt(5)),
                          random.nextBoolean() ? null : (Integer) (2 * random.nextInt(8)));
              return new Need(
                  "line " + line,
                  null,
                  source,
                  (source + 1 + random.nextInt(nodes - 1)) % nodes,
                  alien != null ? 0 : List.of(10, 100, 100, 150, 400, 650).get(random.nextInt(6)),
                  1,
                  Protection.values()[Math.max(0, random.nextInt(6) - 3)],
                  alien,
                  random.nextInt(6) > 0
                      ? Via.ANYWHERE
                      : new Via(List.of("N" + random.nextInt(nodes)), List.of()));
            })
        .toList();
  }
}
