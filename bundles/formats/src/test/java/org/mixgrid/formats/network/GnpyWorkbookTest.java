package org.mixgrid.formats.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.Physical.Field;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.gnpy.Equipment;
import org.mixgrid.formats.network.context.NetworkOptions;
import org.mixgrid.formats.traffic.DemandLists;
import org.mixgrid.formats.traffic.Need;

class GnpyWorkbookTest {
  private static final String LIBRARY =
      """
      {"Edfa": [{"type_variety": "quiet", "type_def": "fixed_gain", "nf0": 4, "gain_min": 0, "gain_flatmax": 40, "p_max": 30},
                {"type_variety": "loud", "type_def": "fixed_gain", "nf0": 7, "gain_min": 0, "gain_flatmax": 40, "p_max": 30},
                {"type_variety": "usual", "type_def": "fixed_gain", "nf0": 5, "gain_min": 0, "gain_flatmax": 40, "p_max": 30, "allowed_for_design": true}],
       "Fiber": [{"type_variety": "SSMF"}], "Roadm": [{"target_pch_out_db": -20}], "Span": [{}], "SI": [{}]}""";

  private final Notices notices = new Notices();

  private Network read(boolean isXls, String... sheets) {
    Equipment library =
        new Equipment(Input.of("library", LIBRARY), name -> Input.of(name, ""), notices);
    return Networks.read(
        Input.of("in", Samples.workbook(isXls, sheets)),
        new NetworkOptions(null, null, false, null, 1, null, library),
        notices);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void sitesAndDirectionsAreAsInGnpy(boolean isXls) {
    Network network = read(isXls, Samples.GNPY_SHEETS);
    assertThat(network.links())
        .extracting(Link::from, Link::to, Link::km)
        .containsExactly(
            tuple("roadm Ash", "roadm Oak", 150.0),
            tuple("roadm Oak", "roadm Elm", 72.0),
            tuple("roadm Oak", "roadm Yew", 50.0));
    assertThat(String.join("\n", notices.lines()))
        .contains("80 km was taken, as GNPy does: Hut-Oak", "are ROADMs: Oak");
    Link first = network.links().get(0);
    assertThat(first.physical().spans())
        .extracting(
            span -> span.values().get(Field.LOSS_DB_PER_KM), span -> span.values().get(Field.NF_DB))
        .containsExactly(tuple(0.25, 4.0), tuple(0.2, 5.0));
    assertThat(first.physicalBack().spans())
        .extracting(
            span -> span.values().get(Field.LOSS_DB_PER_KM), span -> span.values().get(Field.NF_DB))
        .containsExactly(tuple(0.2, 7.0), tuple(0.21, 5.0));
    assertThat(first.physical().spans().get(0).values().get(Field.PMD_PS_PER_SQRT_KM))
        .isCloseTo(2 / Math.sqrt(70), within(1e-6));
    assertThat(network.links().get(2).physical().values()).containsEntry(Field.BOOSTER, 0.0);
    assertThat(
            DemandLists.read(
                Input.of("in", Samples.workbook(isXls, Samples.GNPY_SHEETS)), network, 1, notices))
        .extracting(Need::id, Need::source, Need::destination, Need::gbps)
        .containsExactly(tuple("0", 0, 2, 200.0));
  }

  @Test
  void anErrorNamesItsSheetAndRow() {
    String[] sheets = Samples.GNPY_SHEETS.clone();
    sheets[5] = sheets[5].replace("loud", "lout");
    assertThatThrownBy(() -> read(false, sheets))
        .hasMessageContainingAll("sheet \"Eqpt\": row 3", "lout");
  }

  @Test
  void plainTablesWithItsHeadingsKeepTheirIds() {
    assertThat(
            read(false, "Nodes", "City|Type\nA|ROADM", "Links", "Node A|Node Z|km\nA|B|9").nodes())
        .extracting(Node::id)
        .containsExactly("A", "B");
  }
}
