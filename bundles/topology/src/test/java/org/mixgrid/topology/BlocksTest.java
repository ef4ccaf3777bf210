package org.mixgrid.topology;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mixgrid.api.network.Grid;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;

class BlocksTest {
  @Test
  void twoLinksShareABlockUnlessOneNodePartsThem() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      int nodes = 2 + random.nextInt(9);
      List<Link> links = new ArrayList<>();
      for (int left = 1 + random.nextInt(14); left > 0; left--) {
        int from = random.nextInt(nodes);
        int to = (from + 1 + random.nextInt(nodes - 1)) % nodes;
        links.add(new Link("L" + left, "n" + from, "n" + to, 1));
      }
      Topology topology =
          new Topology(
              new Network(
                  "random",
                  IntStream.range(0, nodes)
                      .mapToObj(node -> new Node("n" + node, Grid.FIXED))
                      .toList(),
                  links));
      for (int one = 0; one < links.size(); one++) {
        Set<Link> inseparable = new HashSet<>(links);
        for (int node = 0; node < nodes; node++) {
          inseparable.retainAll(reached(links.get(one), links, "n" + node));
        }
        for (int other = 0; other < links.size(); other++) {
          assertThat(topology.block(2 * one) == topology.block(2 * other))
              .isEqualTo(inseparable.contains(links.get(other)));
        }
      }
    }
  }

  private static Set<Link> reached(Link start, List<Link> links, String without) {
    Set<Link> reached = new HashSet<>(Set.of(start));
    for (int turn = 0; turn < links.size(); turn++) {
      Set<String> ends =
          reached.stream()
              .flatMap(link -> Stream.of(link.from(), link.to()))
              .filter(id -> !id.equals(without))
              .collect(Collectors.toSet());
      links.stream()
          .filter(link -> ends.contains(link.from()) || ends.contains(link.to()))
          .forEach(reached::add);
    }
    return reached;
  }
}
