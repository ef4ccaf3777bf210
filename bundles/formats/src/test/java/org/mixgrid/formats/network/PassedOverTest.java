package org.mixgrid.formats.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.Position;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.network.context.NetworkOptions;
import org.mixgrid.formats.traffic.DemandLists;
import org.mixgrid.formats.traffic.Need;
import org.mixgrid.formats.traffic.Trace;

/** Nothing that a file holds is misread or dropped without a word. */
class PassedOverTest {
  private static final String NODES = "id,lon,lat\nA,0,0\nB,1,0\n\n";
  private static final String LINKS = "from|to|km\nA|B|100";

  private Notices notices = new Notices();

  private Networks.Understood read(byte[] bytes, String... picks) {
    notices = new Notices();
    Stream.of(picks)
        .forEach(
            pick ->
                notices
                    .picks()
                    .add(
                        pick.contains("=") ? null : List.of(pick),
                        pick.contains("=") ? List.of(pick) : null));
    Networks.Understood understood =
        Networks.understand(Input.of("in", bytes), NetworkOptions.NONE, notices);
    notices.picks().requireUsed();
    return understood;
  }

  private Network read(String text, String... picks) {
    return read(text.getBytes(UTF_8), picks).network();
  }

  private String said() {
    return String.join("\n", notices.lines());
  }

  private static String gml(String edge) {
    return "graph [ node [ id 1 lon 0 lat 0 ] node [ id 2 lon 1 lat 0 ] edge [ source 1 target 2 "
        + edge
        + " ] ]";
  }

  @ParameterizedTest
  @CsvSource({
    "Computed Length (km),150,150",
    "Fibre distance [m],150000,150",
    "cableLengthMiles,100,160.9344",
    "Route km,150,150",
    "Streckenlänge in km,150,150",
    "length (ft),500000,152.4",
    "Span length,150,150"
  })
  void aLengthIsKnownByItsWordsAndItsUnit(String heading, String cell, double km) {
    assertThat(
            read(NODES + "A-End Site,Z-End Site," + heading + "\nA,B," + cell).links().get(0).km())
        .isEqualTo(km);
    assertThat(
            read("{\"nodes\": [{\"id\": 1}, {\"id\": 2}], \"links\": [{\"source\": 1, \"target\": 2, \"%s\": %s}]}"
                    .formatted(heading, cell))
                .links()
                .get(0)
                .km())
        .isEqualTo(km);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Loss (dB/km)", "Wavelength (nm)", "Max distance (km)", "Cost per km", "Trasse"})
  void anAssumedLengthNamesWhatWasNotRead(String heading) {
    assertThat(read(NODES + "from,to," + heading + "\nA,B,150").links().get(0).km())
        .isEqualTo(111.195);
    assertThat(notices.lines())
        .anyMatch(line -> line.contains("great-circle") && line.contains(heading));
    assertThat(
            read(NODES + "from,to," + heading + "\nA,B,150", "km=" + heading).links().get(0).km())
        .isEqualTo(150);
  }

  @Test
  void anExactHeadingWinsAndTwoOthersAreRefused() {
    assertThat(read("from,to,Duct length (km),km\nA,B,1,2").links().get(0).km()).isEqualTo(2);
    assertThat(said()).contains("not from \"Duct length (km)\"");
    String two = "from,to,Duct length (km),Cable length (km)\nA,B,1,2";
    assertThatThrownBy(() -> read(two))
        .hasMessageContainingAll("Duct length", "Cable length", "--column km=");
    assertThat(read(two, "km=cable length (KM)").links().get(0).km()).isEqualTo(2);
    assertThatThrownBy(() -> read("from,to,km\nA,B,1", "km=slip")).hasMessageContaining("slip");
    assertThatThrownBy(() -> read(gml("ductLength 120 cableLength 130")))
        .hasMessageContainingAll("ductLength", "cableLength");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void sheetsAreChosenOrJoinedButNeverDropped(boolean isXls) {
    byte[] two =
        Samples.workbook(isXls, "North", LINKS, "South", "from|to|km\nB|C|1.234", "Notes", "by us");
    assertThatThrownBy(() -> read(two)).hasMessageContainingAll("North", "South", "--sheet");
    assertThat(read(two, "north").passedOver())
        .containsExactly("sheet \"South\"", "sheet \"Notes\"");
    assertThat(read(two, "North,South").network().links())
        .extracting(Link::km)
        .containsExactly(100.0, 1.234);
    assertThatThrownBy(() -> read(two, "North", "East")).hasMessageContaining("East");

    assertThat(
            read(Samples.workbook(isXls, "Old", "from|to|km\nA|B|7", "Links", LINKS))
                .network()
                .links()
                .get(0)
                .km())
        .isEqualTo(100);
    assertThat(said()).contains("warning", "\"Old\"");

    byte[] both =
        Samples.workbook(isXls, "Sheet1", "source|destination|gbps\nB|A|400", "Sheet2", LINKS);
    Network network = read(both).network();
    assertThat(network.links()).extracting(Link::id).containsExactly("A-B");
    assertThat(DemandLists.read(Input.of("in", both), network, 1, notices))
        .extracting(Need::gbps)
        .containsExactly(400.0);
    assertThatThrownBy(() -> read(Samples.workbook(isXls, "Demands", "from|to|gbps\nA|B|1")))
        .hasMessageContaining("seems to hold demands");
  }

  @Test
  void aTypeIsAGridOnlyIfItHoldsOneAndAWeightMayBeALength() {
    String file = "id,type\nA,%s\nB,\n\nSource,Target,Weight\nA,B,120";
    assertThat(read(file.formatted("core").getBytes(UTF_8)).passedOver())
        .containsExactly("node column \"type\"");
    Network network = read(file.formatted("flex"));
    assertThat(network.nodes().get(0).isFlex()).isTrue();
    assertThat(network.links().get(0).km()).isEqualTo(120);
  }

  @Test
  void whatIsImplausibleIsToldOf() {
    assertThat(read("from,to,km\n1,2.0,1\n2,3.0,1").nodes())
        .extracting(Node::id)
        .containsExactly("1", "2", "3");
    read("from,to,km\n1,02,1\n2,3,1");
    assertThat(said()).contains("02 and 2");
    read(gml("length 99000"));
    assertThat(said()).contains("may be metres");
    assertThatThrownBy(() -> read(gml("length 130000"))).hasMessageContaining("may be metres");
    read(gml("length 75"));
    assertThat(said()).contains("67% of the great circles");
    for (String name : Networks.BUILT_IN) {
      read(Networks.input(name, Path.of("")).bytes());
      assertThat(said()).isEmpty();
    }
  }

  @Test
  void posCountsOnlyIfItFitsTheLengths() {
    String file =
        "{\"nodes\": [{\"id\": 1, \"pos\": [4, 45]}, {\"id\": 2, \"pos\": [4, 46]}], \"edges\": [{\"source\": 1, \"target\": 2, \"dist\": %s}]}";
    assertThat(read(file.formatted(112)).nodes().get(1).position()).isEqualTo(new Position(4, 46));
    assertThat(read(file.formatted(5)).nodes().get(1).position()).isNull();
  }

  @Test
  void aGisFibreIsAsLongAsItsLine() {
    String file =
        Samples.TEXTS
            .get("GeoJSON")
            .replace("\"km\": 100", "\"length\": 9")
            .replace("[[13, 55], [14, 55]]", "[[13, 55], [13, 56], [13, 55], [14, 55.001]]");
    assertThat(read(file).links().get(0).km()).isCloseTo(2 * 111.195 + 63.778, within(0.01));
    assertThatThrownBy(() -> read(file.replace("55.001", "54")))
        .hasMessageContaining("the nearest point, \"B\"");
    assertThatThrownBy(() -> read(file.replace("\"Point\"", "\"Polygon\"")))
        .hasMessageContaining("lines but no points");
    assertThatThrownBy(() -> read("{\"shelves\": []}"))
        .hasMessageContainingAll("none of the formats", "GeoJSON");
  }

  @Test
  void net2PlanHasLayersRiskGroupsAndDemands() {
    String file =
        Samples.TEXTS
            .get("Net2Plan")
            .replace(
                "<layer",
                "<layer name='IP' demandTrafficUnitsName='Mbps'><link originNodeId='2' destinationNodeId='4' lengthInKm='1'/><demand ingressNodeId='2' egressNodeId='4' offeredTraffic='2500'/></layer><layer");
    assertThat(read(file, "IP").links()).hasSize(1);
    Network network = read(file);
    assertThat(network.links().get(0).srlgs()).containsExactly("srg 9");
    assertThat(DemandLists.read(Input.of("in", file), network, 1, notices))
        .extracting(Need::source, Need::destination, Need::gbps)
        .containsExactly(tuple(0, 2, 2.5));
  }

  @ParameterizedTest
  @CsvSource({"departure,7,7", "End time (min),1,60", "holding_ms,500,2.5", "Lease,7,Infinity"})
  void aLightpathEndsWhenItsTraceSays(String heading, String cell, double departure) {
    Trace trace =
        new Trace(
            Input.of("in", "arrival," + heading + ",from,to,gbps\n2," + cell + ",B,C,100"),
            read(Samples.CSV),
            Catalogue.BUILT_IN,
            notices);
    assertThat(trace.entries()).extracting(Trace.Entry::departure).containsExactly(departure);
    assertThat(said().contains("for ever; not read: column \"Lease\""))
        .isEqualTo(heading.equals("Lease"));
  }
}
