package org.mixgrid.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.intent.Avoid;
import org.mixgrid.api.network.Directionality;
import org.mixgrid.api.network.Grid;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;

class TopologyTest {
  /** A triangle, with a second link beside its first. */
  private static final Network NETWORK =
      new Network(
          "triangle",
          List.of(
              new Node("a", "Aarhus", Grid.FIXED, null, null),
              new Node("b", Grid.FLEX),
              new Node("c", Grid.FIXED)),
          List.of(
              new Link("ab", "a", "b", 0.1),
              new Link("bc", "b", "c", 0.2),
              new Link("ca", "c", "a", 0.3),
              new Link("ba", "b", "a", 80)));

  private final Topology topology = new Topology(NETWORK);

  private static List<String> linksFrom(Topology topology, String node) {
    return IntStream.of(topology.arcsFrom(topology.findNode(node)))
        .mapToObj(arc -> topology.linkOfArc(arc).id())
        .toList();
  }

  @Test
  void nodesAndLinksAreNumberedInTheNetworksOrder() {
    assertThat(List.of("a", "b", "c", "ab")).map(topology::findNode).containsExactly(0, 1, 2, -1);
    assertThat(List.of("ab", "ba", "a")).map(topology::findLink).containsExactly(0, 3, -1);
    assertThat(List.of(0, 1, 2)).map(topology::isFlex).containsExactly(false, true, false);
  }

  @ParameterizedTest
  @CsvSource({"bc,b,2,c", "bc,c,3,b", "ba,a,7,b"})
  void anArcWalksALinkOneWay(String link, String from, int arc, String to) {
    assertThat(topology.arc(link, from)).isEqualTo(arc);
    assertThat(topology.node(topology.tail(arc)).id()).isEqualTo(from);
    assertThat(topology.node(topology.head(arc)).id()).isEqualTo(to);
    assertThat(topology.linkOfArc(arc).id()).isEqualTo(link);
  }

  @Test
  void lengthsAddUpExactly() {
    long around =
        topology.length(topology.arc("ab", "a")) + topology.length(topology.arc("bc", "b"));
    assertThat(around).isEqualTo(topology.length(topology.arc("ca", "a")));
    assertThat(Topology.kmOf(around)).isEqualTo(0.3);
  }

  @Test
  void bothDirectionsShareASpectrumUnlessLightpathsAreUnidirectional() {
    assertThat(topology.spectrumCount()).isEqualTo(4);
    assertThat(List.of(2, 3)).map(topology::spectrumOfArc).containsExactly(1, 1);
    assertThat(topology.spectraOfLink(1)).containsExactly(1);
    assertThat(topology.linkOfSpectrum(3).id()).isEqualTo("ba");

    Topology oneWay = new Topology(NETWORK.withLightpaths(Directionality.UNIDIRECTIONAL));
    assertThat(oneWay.spectrumCount()).isEqualTo(8);
    assertThat(List.of(2, 3)).map(oneWay::spectrumOfArc).containsExactly(2, 3);
    assertThat(oneWay.spectraOfLink(1)).containsExactly(2, 3);
    assertThat(oneWay.linkOfSpectrum(3).id()).isEqualTo("bc");
  }

  @Test
  void aLinkThatIsDownIsWalkedFromNeitherEndAndKeepsItsNumber() {
    Topology cut = topology.withLinksDown(Set.of("ab", "of an earlier network"));
    assertThat(cut.linksDown()).containsExactly("ab");
    assertThat(linksFrom(cut, "a")).containsExactly("ca", "ba");
    assertThat(linksFrom(cut, "b")).containsExactly("bc", "ba");
    assertThat(cut.isUp(cut.findLink("ab"))).isFalse();
    assertThat(linksFrom(topology, "a")).containsExactly("ab", "ca", "ba");
    assertThat(cut.withLinksDown(Set.of("bc")).linksDown()).containsExactly("bc");
  }

  @Test
  void avoidingAddsToTheLinksThatAreDown() {
    Topology cut = topology.withLinksDown(Set.of("ab"));
    assertThat(cut.avoiding(new Avoid(Set.of("c"), Set.of())).linksDown())
        .containsExactlyInAnyOrder("ab", "bc", "ca");
    assertThat(cut.avoiding(new Avoid(Set.of(), Set.of("ba"))).linksDown())
        .containsExactlyInAnyOrder("ab", "ba");
  }

  @Test
  void avoidingWhatIsNotThereIsAMistake() {
    assertThatThrownBy(() -> topology.avoiding(new Avoid(Set.of("x"), Set.of())))
        .isInstanceOf(InvalidInputException.class)
        .hasMessage("avoid.nodes: there is no node \"x\"");
    assertThatThrownBy(() -> topology.avoiding(new Avoid(Set.of(), Set.of("x"))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessage("avoid.links: there is no link \"x\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"A", "aarhus"})
  void aNodesNameOrAnotherCaseGetsAHint(String given) {
    assertThatThrownBy(() -> topology.nodeNumber("source", given))
        .hasMessage("source: there is no node \"%s\" (did you mean the id \"a\"?)", given);
  }
}
