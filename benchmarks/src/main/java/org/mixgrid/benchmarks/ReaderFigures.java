package org.mixgrid.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mixgrid.api.network.Network;
import org.mixgrid.harness.Outcome;

/** How reading scales, and how soon too large a file is refused. All in a 256 MB heap. */
final class ReaderFigures {
  private record Format(
      String name, String head, String node, String middle, String link, String tail) {
    String text(int links) {
      int nodes = links / 5;
      return head
          + IntStream.range(0, nodes)
              .mapToObj(id -> node.replace("@", "" + id))
              .collect(Collectors.joining())
          + middle
          + IntStream.range(0, links)
              .mapToObj(id -> link.formatted(id % nodes, (id + 1 + id / nodes) % nodes))
              .collect(Collectors.joining())
          + tail;
    }
  }

  private static final List<Format> FORMATS =
      List.of(
          new Format("CSV", "from,to,km\n", "", "", "%s,%s,80\n", ""),
          new Format(
              "GML",
              "graph [\n",
              "node [ id @ ]\n",
              "",
              "edge [ source %s target %s length 80 ]\n",
              "]"),
          new Format(
              "GraphML",
              "<graphml><graph>\n",
              "<node id='@'/>\n",
              "",
              "<edge source='%s' target='%s'><data key='km'>80</data></edge>\n",
              "</graph></graphml>"));

  private ReaderFigures() {}

  static void measure(Bench bench) throws IOException {
    for (Format format : FORMATS) {
      bench.report(
          format.name + ": 5,000 links, 50,000, and 500,000 refused",
          "%.1f s, %.1f s, %.1f s",
          seconds(bench, format, 5000),
          seconds(bench, format, 50_000),
          seconds(bench, format, 500_000));
    }
  }

  private static double seconds(Bench bench, Format format, int links) throws IOException {
    Path file = Files.writeString(bench.scratch().resolve("network"), format.text(links));
    return Bench.seconds(
        () -> {
          Outcome outcome = bench.inHeap("256m").run("network", file.toString());
          if (links <= Network.MAX_LINKS || !outcome.err().contains("the limit of")) {
            outcome.succeeded();
          }
        });
  }
}
