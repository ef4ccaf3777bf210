package org.mixgrid.formats.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Grid;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.network.Networks;
import org.mixgrid.formats.network.context.NetworkOptions;

class NetworkJsonTest {
  private static Network read(String json) {
    return Networks.read(
        Input.of("net.json", json.replace('\'', '"')), NetworkOptions.NONE, new Notices());
  }

  @Test
  void defaultsAreFilledInAndTheOutputReadsBack() {
    Network network =
        read(
            """
        {'slots': 80, 'lightpaths': 'unidirectional',
         'nodes': [{'id': 'add', 'name': 'Malmö', 'grid': 'Flex', 'lon': 13.0, 'lat': 55.6}, {'id': 7},
                   {'id': 'drop', 'device': {'driver': 'netconf', 'port': 830, 'ports': {'x': {'in': 'i', 'out': 'o'}}}}],
         'links': [{'from': 'add', 'to': 7, 'km': 0.1}, {'from': 'add', 'to': '7', 'km': 2, 'slots': 9},
                   {'id': 'add-7', 'from': 7, 'to': 'add', 'km': 3, 'reserved': [{'firstSlot': 0, 'slots': 8}]},
                   {'from': 'add', 'to': 'drop', 'km': 1}]}""");
    assertThat(network.name()).isEqualTo("net");
    assertThat(network.nodes())
        .extracting(Node::grid)
        .containsExactly(Grid.FLEX, Grid.FIXED, Grid.FIXED);
    assertThat(network.links())
        .extracting(Link::id, Link::slots)
        .containsExactly(
            tuple("add-7_2", 80), tuple("add-7_3", 9), tuple("add-7", 80), tuple("add-drop_2", 80));
    assertThat(read(JsonOutput.readable(NetworkJson.write(network)))).isEqualTo(network);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'from': 'Oslo', 'to': 'Bergn', 'km': 1}                    | line 2: links[0]: link "Oslo-Bergn" ends at "Bergn", which is not a node; did you mean "Bergen"?
      {'from': 'Oslo', 'to': 'Bergen', 'km': -5}                  | link "Oslo-Bergen": km cannot be -5
      {'from': 'Oslo', 'to': 'Bergen'}                            | for 1 link: Oslo-Bergen; give them a length with --default-km
      {'from': 'Oslo', 'to': 'Bergen', 'km': 1, 'slot': 4}        | links[0].slot: unknown field; did you mean "slots"?
      {'from': 'Oslo', 'to': 'Bergen', 'km': 1, 'slots': 4.5}     | 4.5 is not a whole number
      {'from': 'Oslo', 'to': 'Bergen', 'km': [1]}                 | expected a number, not a list
      {'from': 'Oslo', 'to': 'Bergen', 'km': 1, 'km': 2}          | Duplicate field
      {'from': 'Oslo', 'to': 'Bergen', 'km': 1},                  | line 2, column 53: malformed JSON
      {'from': 'Oslo', 'to': 'Bergen', 'km': 1, 'reserved': [{'firstSlot': 399, 'slots': 2}]} | outside the link's 400 slots
      {'id': 'x', 'from': 'Oslo', 'to': 'Bergen', 'km': 1}, {'id': 'x', 'from': 'Oslo', 'to': 'Bergen', 'km': 1} | two links have the id "x"
      """)
  void errorsNameTheFileThePlaceAndTheCause(String links, String message) {
    assertThatThrownBy(
            () -> read("{'nodes': [{'id': 'Oslo'}, {'id': 'Bergen'}],\n'links': [" + links + "]}"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("net.json: ")
        .hasMessageContaining(message);
  }

  @Test
  void theBuiltInNetworksHaveThePapersFlexNodesAndLinks() {
    for (List<?> expected :
        List.of(List.of("nsfnet", 14, 7L, 6L), List.of("usnet", 24, 12L, 14L))) {
      Network network = Networks.builtIn((String) expected.get(0));
      List<String> flex = network.nodes().stream().filter(Node::isFlex).map(Node::id).toList();
      long flexLinks =
          network.links().stream()
              .filter(link -> flex.containsAll(List.of(link.from(), link.to())))
              .count();
      assertThat(List.of(network.name(), network.nodes().size(), (long) flex.size(), flexLinks))
          .isEqualTo(expected);
    }
  }

  @Test
  void aCatalogueReadsBack() {
    assertThat(
            CatalogueJson.read(
                JsonValue.parse(
                    Input.of("c", JsonOutput.readable(CatalogueJson.write(Catalogue.BUILT_IN))))))
        .isEqualTo(Catalogue.BUILT_IN);
  }
}
