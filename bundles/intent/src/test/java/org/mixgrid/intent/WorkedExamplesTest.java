package org.mixgrid.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mixgrid.api.device.MediaChannel;
import org.mixgrid.api.intent.CandidateReport;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.intent.Segment;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.policy.Modulation;

/** The worked examples of Ahmed et al., JOCN 2020. */
class WorkedExamplesTest {
  @ParameterizedTest(name = "Fig. {0}: {4} to C at {5}G")
  @CsvSource({
    "2a, A* B C, 900, BASE, A, 200, QPSK, 75 100, B", "2a, A* B C, 900, BASE, B, 40, QPSK, 50, ''",
    "2b, A B* C*, 900, BASE, A, 100, QPSK, 50 37.5, ''",
        "2b, A B* C*, 900, BASE, A, 40, QPSK, 50 25, ''",
    "2c, A B* C, 900, BASE, A, 100, QPSK, 50 50, ''",
        "2c, A B* C, 900, BASE, B, 100, QPSK, 37.5, ''",
    "2d, A* B C*, 900, BASE, A, 40, QPSK, 25 50, ''",
        "2d, A* B C*, 900, BASE, A, 200, QPSK, 75 100, B",
    "3a, A* B C, 900, ADAPTIVE, A, 200, 8QAM, 62.5 100, B",
        "3a, A* B C, 900, ADAPTIVE, A, 40, 8QAM, 12.5 50, ''",
    "3b, A B* C*, 1500, FLEX_SOURCE, A, 100, QPSK, 50 37.5, ''",
        "3b, A B* C*, 1500, FLEX_SOURCE, B, 100, 16QAM, 25, ''"
  })
  void onALine(
      String figure,
      String nodes,
      int km,
      Modulation modulation,
      String source,
      int gbps,
      String format,
      String gigahertz,
      String conversions) {
    try (Lab lab =
        new Lab(
            Lab.network(nodes, "A-B " + km / 2, "B-C " + km / 2),
            Lab.PAPER.withModulation(modulation))) {
      Lightpath lightpath = lab.add(source, "C", gbps);
      assertThat(lightpath.segments()).extracting(Segment::format).containsExactly(format);
      assertThat(lightpath.links().stream().map(link -> link.window().slots() * 12.5).toList())
          .isEqualTo(Stream.of(gigahertz.split(" ", -1)).map(Double::valueOf).toList());
      assertThat(String.join("", lightpath.conversions())).isEqualTo(conversions);
      assertThat(lab.audit()).isEmpty();
    }
  }

  @Test
  void figure2aConfiguresEachDevice() {
    try (Lab lab = new Lab(Lab.network("A* B C", "A-B 450", "B-C 450"), Lab.PAPER)) {
      lab.add("i", "A", "C", 200);
      assertThat(lab.channels("A"))
          .containsExactlyInAnyOrderElementsOf(both("add-drop", "A-B", 125, 200));
      assertThat(lab.channels("B"))
          .hasSize(8)
          .containsAll(both("A-B", "add-drop", 125, 175, 225))
          .containsAll(both("add-drop", "B-C", 125, 175, 225));
      assertThat(lab.channels("C"))
          .containsExactlyInAnyOrderElementsOf(both("B-C", "add-drop", 125, 175, 225));
    }
  }

  @Test
  void figure4TakesThePathOfLeastSpectrum() {
    Network network =
        Lab.network(
            "1* 3* 4* 5 6 7 8",
            "5-7 900",
            "7-8 900",
            "8-1 900",
            "5-6 1000",
            "6-3 1000",
            "3-1 800",
            "5-4 700",
            "4-3 800");
    try (Lab lab = new Lab(network, Lab.PAPER)) {
      assertThat(lab.intents().explain(IntentRequest.of("5", "1", 100)).candidates())
          .extracting(
              each -> String.join("-", each.nodes()),
              each -> each.cost() * 12.5,
              CandidateReport::km)
          .containsExactly(
              tuple("5-4-3-1", 125.0, 2300.0),
              tuple("5-7-8-1", 150.0, 2700.0),
              tuple("5-6-3-1", 137.5, 2800.0));
      assertThat(lab.add("5", "1", 100).nodes()).containsExactly("5", "4", "3", "1");
    }
    try (Lab lab = new Lab(network, Lab.PAPER.withModulation(Modulation.ADAPTIVE))) {
      Lightpath lightpath = lab.add("5", "1", 100);
      assertThat(lightpath.segments().get(0).format()).isEqualTo("8QAM");
      assertThat(lightpath.spectrumGHz()).isEqualTo(100);
    }
  }

  /** Channels between successive edges, in GHz above 191 THz, and their mirror images. */
  private static List<MediaChannel> both(String in, String out, int... edges) {
    return IntStream.range(1, edges.length)
        .mapToObj(
            i ->
                new MediaChannel(
                    in,
                    out,
                    191_000_000 + 1000L * edges[i - 1],
                    191_000_000 + 1000L * edges[i],
                    "i"))
        .flatMap(channel -> Stream.of(channel, channel.mirrored()))
        .toList();
  }
}
