package org.mixgrid.api.intent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mixgrid.api.network.LinkWindow;
import org.mixgrid.api.network.SlotRange;

class LightpathTest {
  private static Segment segment(
      double km, int firstSlot, List<String> conversions, String... nodes) {
    List<LinkWindow> links =
        IntStream.range(1, nodes.length)
            .mapToObj(
                hop ->
                    new LinkWindow(
                        nodes[hop - 1] + nodes[hop],
                        nodes[hop - 1],
                        new SlotRange(firstSlot, 3),
                        4,
                        true))
            .toList();
    return new Segment(List.of(nodes), km, "QPSK", 500, links, conversions);
  }

  private final Lightpath regenerated =
      new Lightpath(
          List.of(
              segment(0.1, 8, List.of("b"), "a", "b", "c"), segment(0.2, 0, List.of(), "c", "d")));

  @Test
  void aRegeneratorJoinsTwoSegmentsAndIsPassedOnce() {
    assertThat(regenerated.nodes()).containsExactly("a", "b", "c", "d");
    assertThat(regenerated.links()).extracting(LinkWindow::link).containsExactly("ab", "bc", "cd");
    assertThat(regenerated.regenerators()).containsExactly("c");
    assertThat(regenerated.conversions()).containsExactly("b");
    assertThat(regenerated.segments()).extracting(Segment::firstSlot).containsExactly(8, 0);
  }

  @Test
  void lengthsAddUpInDecimal() {
    assertThat(regenerated.km()).isEqualTo(0.3);
  }

  @Test
  void spectrumCountsTheWindowsAndNotWhatIsHeldAroundThem() {
    assertThat(regenerated.spectrumGHz()).isEqualTo(3 * 37.5);
  }

  @ParameterizedTest
  @CsvSource({"500,true", "500.01,false"})
  void aReachIncludesItsEnd(double km, boolean within) {
    assertThat(segment(km, 0, List.of(), "a", "b").withinReach()).isEqualTo(within);
  }

  @Test
  void neitherALightpathNorASegmentIsEmpty() {
    assertThatThrownBy(() -> new Lightpath(List.of())).hasMessageContaining("at least one segment");
    assertThatThrownBy(() -> segment(1, 0, List.of(), "a")).hasMessageContaining("has links");
    assertThatThrownBy(
            () -> new Segment(List.of("a", "b"), 1, "QPSK", 1, regenerated.links(), List.of()))
        .hasMessageContaining("one node more than links");
  }
}
