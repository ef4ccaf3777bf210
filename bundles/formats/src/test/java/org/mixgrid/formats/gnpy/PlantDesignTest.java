package org.mixgrid.formats.gnpy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Optics;
import org.mixgrid.api.network.Physical;
import org.mixgrid.api.network.Physical.Field;
import org.mixgrid.api.network.Rate;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.json.CatalogueJson;
import org.mixgrid.formats.json.JsonOutput;
import org.mixgrid.formats.json.JsonValue;
import org.mixgrid.formats.network.Networks;
import org.mixgrid.formats.network.context.NetworkOptions;

/**
 * One chain from ROADM A to ROADM B. The expected figures are worked out by hand from the manual's
 * rules.
 */
class PlantDesignTest {
  private static final String LIBRARY =
      """
      {'Edfa': [
        {'type_variety': 'low', 'type_def': 'fixed_gain', 'gain_min': 10, 'gain_flatmax': 15, 'p_max': 23, 'nf0': 4, 'allowed_for_design': true, 'pdl': 0.3},
        {'type_variety': 'high', 'type_def': 'fixed_gain', 'gain_min': 18, 'gain_flatmax': 30, 'p_max': 23, 'nf0': 6, 'allowed_for_design': true, 'pdl': 0.4},
        {'type_variety': 'variable', 'other_name': ['alias'], 'gain_min': 15, 'gain_flatmax': 25, 'p_max': 23, 'nf_min': 6, 'nf_max': 10},
        {'type_variety': 'pair', 'type_def': 'dual_stage', 'gain_min': 20, 'preamp_variety': 'low', 'booster_variety': 'low'},
        {'type_variety': 'fitted', 'type_def': 'advanced_model', 'gain_min': 10, 'gain_flatmax': 22, 'p_max': 23, 'advanced_config_from_json': 'fit.json'},
        {'type_variety': 'open', 'type_def': 'openroadm', 'gain_min': 0, 'gain_flatmax': 27, 'p_max': 23, 'nf_coef': [0, 0, 0.5, 41]},
        {'type_variety': 'pre', 'type_def': 'openroadm_preamp', 'gain_min': 0, 'gain_flatmax': 27, 'p_max': 23},
        {'type_variety': 'unused', 'type_def': 'advanced_model', 'advanced_config_from_json': 'absent.json'}],
       'Fiber': [{'type_variety': 'F', 'dispersion': 4e-6, 'gamma': 0.002, 'pmd_coef': 1e-15}],
       'Span': [{'delta_power_range_db': [-1, 1, 0.5], 'EOL': 0.5, 'con_in': 0.25}],
       'Roadm': [{'target_pch_out_db': -20, 'add_drop_osnr': 38}],
       'SI': [{'f_min': 191.3e12, 'f_max': 196.3e12, 'tx_osnr': 41}],
       'Transceiver': [{'type_variety': 'T', 'mode': [
         {'format': 'wide', 'bit_rate': 250e9, 'baud_rate': 60e9, 'min_spacing': 70e9, 'OSNR': 20},
         {'format': 'narrow', 'bit_rate': 100e9, 'baud_rate': 30e9, 'min_spacing': 50e9, 'OSNR': 12,
          'penalties': [{'pmd': 30, 'penalty_value': 1}, {'pmd': 10, 'penalty_value': 0}]}]}, {'type_variety': 'U'}]}"""
          .replace("'allowed_for_design': true", "'allowed_for_design': true, 'f_max': 197e12");

  private final Notices notices = new Notices();

  private static Input json(String name, String text) {
    return Input.of(name, text.replace('\'', '"'));
  }

  private Equipment library(String text) {
    return new Equipment(
        json("eqpt.json", text),
        name -> json(name, name.equals("fit.json") ? "{'nf_fit_coeff': [0, 0.25, 0, 5]}" : ""),
        notices);
  }

  private static String fibre(double km) {
    return "'type': 'Fiber', 'type_variety': 'F', 'params': {'length': "
        + km
        + ", 'length_units': 'km', 'loss_coef': 0.2}";
  }

  private Networks.Understood read(String library, String... parts) {
    StringBuilder elements =
        new StringBuilder("{'uid': 'A', 'type': 'Roadm'}, {'uid': 'B', 'type': 'Roadm'}");
    StringBuilder connections = new StringBuilder("{'from_node': 'A', 'to_node': ");
    for (int index = 0; index < parts.length; index++) {
      elements.append(", {'uid': 'e%s', %s}".formatted(index, parts[index]));
      connections.append("'e%s'}, {'from_node': 'e%1$s', 'to_node': ".formatted(index));
    }
    return Networks.understand(
        json(
            "net.json",
            "{'elements': [%s], 'connections': [%s'B'}]}".formatted(elements, connections)),
        new NetworkOptions(
            null, null, false, null, 1, null, library == null ? null : library(library)),
        notices);
  }

  private Physical design(String... parts) {
    return read(LIBRARY, parts).network().links().get(0).physical();
  }

  private static List<Double> each(Physical link, Field field) {
    return link.spans().stream().map(span -> span.values().get(field)).toList();
  }

  @Test
  void aLongFibreIsSplitAndAmplified() {
    // Each run loses 0.25 + 20 + 0.5 dB, so its offset is 0.225 dB, which rounds to none.
    Physical link = design(fibre(200));
    assertThat(each(link, Field.KM)).containsExactly(100.0, 100.0);
    assertThat(each(link, Field.LAUNCH_DBM)).containsExactly(0.0, 0.0);
    assertThat(each(link, Field.NF_DB)).containsExactly(6.0, 6.0);
    assertThat(link.values().get(Field.AMP_PDL_DB)).isCloseTo(0.4 * Math.sqrt(3), within(1e-6));
    assertThat(link.spans().get(0).values().get(Field.EFFECTIVE_AREA_UM2))
        .isCloseTo(52.698, within(1e-3));
  }

  @Test
  void aShortRunIsPaddedAndGetsLessPowerAndAQuieterType() {
    Physical link = design(fibre(10));
    assertThat(link.spans().get(0).values())
        .containsAllEntriesOf(
            Map.of(
                Field.IN_LOSS_DB,
                7.5,
                Field.OUT_LOSS_DB,
                0.5,
                Field.LAUNCH_DBM,
                -1.0,
                Field.NF_DB,
                4.0));
  }

  @Test
  void fusedJointsKeepAmplifiersOut() {
    Physical link =
        design(
            "'type': 'Fused'",
            fibre(20),
            "'type': 'Fused', 'params': {'loss': 2}",
            fibre(30),
            "'type': 'Fused'");
    assertThat(link.values()).containsEntry(Field.BOOSTER, 0.0);
    assertThat(each(link, Field.IN_LOSS_DB)).containsExactly(1.25, 2.25);
    assertThat(each(link, Field.OUT_LOSS_DB)).containsExactly(0.0, 1.0);
    assertThat(each(link, Field.AMPLIFIED)).containsOnly(0.0);
  }

  /** As a booster from -20 dBm, with 100 carriers: 3 dBm each is all that it can send. */
  @ParameterizedTest
  @CsvSource({
    "alias, -5, 10, -5",
    "variable, -7, 12, -7",
    "high, 5, 6, 3",
    "pair, 0, 4.413, 0",
    "fitted, 0, 6, 0",
    "open, 0, 7, 0",
    "pre, 0, 10.143, 0"
  })
  void eachKindHasItsNoiseFigure(String type, double deltaP, double noiseFigure, double launch) {
    Physical link =
        design(
            "'type': 'Edfa', 'type_variety': '%s', 'operational': {'delta_p': %s, 'gain_target': 1, 'out_voa': null}"
                .formatted(type, deltaP),
            fibre(80));
    assertThat(link.values().get(Field.BOOSTER_NF_DB)).isCloseTo(noiseFigure, within(1e-3));
    assertThat(each(link, Field.LAUNCH_DBM)).containsExactly(launch);
  }

  @Test
  void inGainModeTheTargetCounts() {
    Physical link =
        read(
                LIBRARY.replace("'EOL'", "'power_mode': false, 'EOL'"),
                "'type': 'Edfa', 'operational': {'gain_target': 21, 'in_voa': 1, 'out_voa': 2}",
                fibre(80))
            .network()
            .links()
            .get(0)
            .physical();
    assertThat(link.values()).containsEntry(Field.BOOSTER_NF_DB, 7.0);
    assertThat(each(link, Field.LAUNCH_DBM)).containsExactly(-2.0);
  }

  @Test
  void theCatalogueHasARowForEachRate() {
    Catalogue catalogue = library(LIBRARY).catalogue(null);
    assertThat(catalogue.rates())
        .extracting(Rate::gbps, Rate::channels, rate -> rate.baseMode().slots())
        .containsExactly(tuple(100.0, 1, 4), tuple(250.0, 3, 6));
    assertThat(catalogue.fixedFormat()).isEqualTo("narrow");
    assertThat(catalogue.fixedOptics().pmd())
        .extracting(Optics.Penalty::value)
        .containsExactly(10.0, 30.0);
    assertThat(
            CatalogueJson.read(
                JsonValue.parse(
                    Input.of("stored", JsonOutput.compact(CatalogueJson.write(catalogue))))))
        .isEqualTo(catalogue);
    assertThat(notices.lines()).singleElement().asString().contains("first transceiver");
  }

  @Test
  void whatCannotBeModelledIsRefusedByName() {
    Map.of(
            "'type': 'Edfa', 'type_variety': 'huge'",
            "eqpt.json has no Edfa of type \"huge\"; it has low, high,",
            fibre(80).replace("0.2", "0.0002"),
            "looks like dB/m",
            fibre(80).replace("0.2", "{'value': [0.2]}"),
            "per frequency",
            fibre(80).replace("'Fiber'", "'RamanFiber'"),
            "cannot be modelled",
            "'type': 'Edfa', 'variety_list': ['variable']",
            "no type of amplifier is left",
            "'type': 'Fused', 'params': {'loss': 70}",
            "outLossDb must be from 0 to 60")
        .forEach(
            (part, cause) ->
                assertThatThrownBy(() -> design(part))
                    .hasMessageStartingWith("net.json: line 1: elements[2]: \"e0\": ")
                    .hasMessageContaining(cause));
    assertThatThrownBy(() -> library(LIBRARY).catalogue("V")).hasMessageContaining("it has T, U");
    assertThatThrownBy(() -> library("{'gnpy-eqpt-config:equipment': {}}"))
        .hasMessageContaining("YANG");
  }

  @Test
  void whatIsIgnoredOrAssumedIsSaid() {
    Catalogue catalogue = library(LIBRARY).catalogue("T");
    read(
            LIBRARY,
            "'type': 'Edfa', 'type_variety': 'fitted', 'operational': {'tilt_target': 1}",
            fibre(80))
        .caveats()
        .note(catalogue);
    read(null, fibre(80)).caveats().note(catalogue);
    assertThat(String.join("\n", notices.lines()))
        .contains(
            "tilt_target is ignored",
            "ripple",
            "per carrier",
            "pack denser",
            "judged from defaults");
  }

  @Test
  void anyLibraryGivesAPlantOrACleanError() {
    Random random = new Random(1);
    List<String> values = List.of("0", "-1", "1e99", "null", "[]", "{}", "''", "'pair'", "true");
    List<MatchResult> places =
        Pattern.compile("(?<=: )('[^']*'|[-\\d.e]+|true)").matcher(LIBRARY).results().toList();
    int refused = 0;
    for (int round = 0; round < 600; round++) {
      MatchResult place = places.get(random.nextInt(places.size()));
      String text =
          LIBRARY.substring(0, place.start())
              + values.get(random.nextInt(values.size()))
              + LIBRARY.substring(place.end());
      try {
        read(text, "'type': 'Edfa', 'type_variety': 'pair'", fibre(200))
            .caveats()
            .note(library(text).catalogue(null));
      } catch (InvalidInputException e) {
        assertThat(e.getMessage()).contains(".json");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 599);
  }
}
