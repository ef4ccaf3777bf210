package org.mixgrid.formats.network;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.network.Grid;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.json.JsonOutput;
import org.mixgrid.formats.json.NetworkJson;
import org.mixgrid.formats.network.context.NetworkOptions;
import org.mixgrid.formats.traffic.Flow;
import org.mixgrid.formats.traffic.Matrices;

class NetworksTest {
  private final Notices notices = new Notices();

  private Network read(String text) {
    return read(text, NetworkOptions.NONE);
  }

  private Network read(String text, NetworkOptions options) {
    return Networks.read(Input.of("in", text), options, notices);
  }

  private static NetworkOptions options(String flex, Double defaultKm, double routeFactor) {
    return new NetworkOptions(
        flex == null ? null : List.of(flex), null, false, defaultKm, routeFactor, null, null);
  }

  @Test
  void everyFormatGivesTheSameNetworkInEveryEncoding() {
    Samples.TEXTS.forEach(
        (format, text) -> {
          for (byte[] bytes :
              List.of(
                  text.getBytes(UTF_8),
                  ("\uFEFF\n" + text).getBytes(UTF_8),
                  text.replace("\n", "\r\n").getBytes(ISO_8859_1),
                  ("\uFEFF" + text).getBytes(UTF_16LE),
                  text.getBytes(UTF_16BE))) {
            Networks.Understood understood =
                Networks.understand(Input.of("in.txt", bytes), options("Malmö", null, 1), notices);
            assertThat(understood.format()).isEqualTo(format);
            assertThat(understood.network().nodes())
                .as(format)
                .extracting(Node::isFlex)
                .containsExactly(true, false, false);
            assertThat(understood.network().links())
                .as(format)
                .extracting(Link::km)
                .containsExactly(100.0, 1250.5, 30.0);
            assertThat(read(JsonOutput.readable(NetworkJson.write(understood.network()))))
                .isEqualTo(understood.network());
          }
        });
    assertThat(String.join("\n", notices.lines()))
        .contains(
            "1-2 (1250.5 and 1250 km)",
            "dropped 1 self-loop, at C",
            "3 arcs with no opposite",
            "Windows-1252");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Our network\n\nDistance;SRC;Dst;note\n100;Malmö;B;x\n;;;\n1.250,5; B ;C;\n30;B;C;\"a;b\"\n",
        "sep=,\nsource,target,length (km)\nMalmö,B,100 km\nB,C,\"1,250.5\"\nB,C,30\n\n",
        "From\tTo\tLength [m]\rMalmö\tB\t100.000\rB\tC\t1 250 500,0\rB\tC\t30000\r",
        "from,to,km\nMalmö,B,100\nB,C,1250.5\nB,C,30\n\nNodes\nid,grid\nMalmö,FIXED\nB,\nC,Fixed\n",
        "node,lon,lat\nMalmö,,\nB,,\nC,,\nLinks,,\nfrom,to,km\nMalmö,B,100\nB,C,1250.5\nB,C,30\n"
      })
  void tablesAsPeopleSaveThem(String table) {
    assertThat(read(table)).isEqualTo(read(Samples.CSV));
  }

  @Test
  void twoEncodingsInOneFileAreRefusedAndTwoSpellingsOfAnAccentAreOne() {
    byte[] mixed =
        (new String(Samples.CSV.getBytes(UTF_8), ISO_8859_1) + "C,Växjö,5\n").getBytes(ISO_8859_1);
    assertThatThrownBy(() -> Networks.read(Input.of("in", mixed), NetworkOptions.NONE, notices))
        .hasMessageContaining("line 5 is not UTF-8");
    assertThat(read(Normalizer.normalize(Samples.CSV, Normalizer.Form.NFD)))
        .isEqualTo(read(Samples.CSV));
    assertThat(read(Samples.TEXTS.get("GML").replace(" id ", "\u00A0id\u00A0")))
        .isEqualTo(read(Samples.TEXTS.get("GML")));
  }

  @Test
  void aWorkbookWithASheetOfNodes() throws IOException {
    Network network =
        Networks.read(
            Input.of("in", Samples.zip(Samples.workbookParts())), NetworkOptions.NONE, notices);
    assertThat(network.nodes())
        .extracting(Node::id, Node::grid)
        .containsExactly(tuple("Malmö", Grid.FLEX), tuple("7", Grid.FIXED));
    assertThat(network.links()).containsExactly(new Link("Malmö-7", "Malmö", "7", 1.234));
  }

  @ParameterizedTest
  @ValueSource(strings = {Samples.SNDLIB_TEXT, Samples.SNDLIB_XML})
  void sndlibGivesGreatCirclesAndDemands(String text) {
    Network network = read(text, options(null, null, 2));
    assertThat(network.links()).containsExactly(new Link("L1", "A", "B", 222.39));
    assertThat(String.join("\n", notices.lines())).contains("paired into 1 link", "great-circle");
    assertThat(Matrices.read(Input.of("in", text), network, notices))
        .containsExactly(new Flow(1, 0, 34));
  }

  @Test
  void rowsArePairedOnlyIfAllHaveAnOpposite() {
    assertThat(read("from,to,km\nA,B,5\nB,A,5\nB,C,6\n").links()).hasSize(3);
    assertThat(read("from,to,km\nA,B,5\nB,A,5\nB,C,6\nC,B,6\n").links()).hasSize(2);
  }

  @Test
  void pixelsNeedADefaultLength() {
    String drawing = Samples.SNDLIB_TEXT.replace("1.0 0.0", "1.0 574.0");
    assertThatThrownBy(() -> read(drawing))
        .hasMessageContaining("1 link: L1; give them a length with --default-km");
    assertThat(read(drawing, options(null, 80.0, 2)).links())
        .extracting(Link::km)
        .containsExactly(80.0);
  }

  @Test
  void aRepeatedLabelIsNeverPickedSilently() {
    String gml =
        "graph [ node [ id 1 label \"X\" ] node [ id 2 label \"X\" ] edge [ source 1 target 2 weight 70 ] ]";
    assertThat(read(gml).links()).containsExactly(new Link("X_1-X_2", "X_1", "X_2", 70));
    assertThatThrownBy(() -> read(gml, options("X", null, 1)))
        .hasMessageContaining("use one of the ids X_1, X_2");
    assertThatThrownBy(() -> read(gml.replace("70", "1"))).hasMessageContaining("--default-km");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      from;to;km~A;B;1.234                | line 2: km: "1.234" could be 1.234 or 1234
      from,to,km~A,B,1,200                | line 2: it has more cells than the header
      from,to,km~A,B,far                  | line 2: km: "far" is not a number
      from,to,km,km~A,B,1,2               | two columns for km
      one,two,far~B,C,200                 | line 1: the header has no column for from, to
      from,to,km~"A,B,1                   | a quote is never closed
      graph [~node [ id 1 ]               | line 1: graph: its [ is never closed
      <graphml>~<graph></graphml>         | line 2: malformed XML
      <html/>                             | this XML is none of the formats
      {"nodes": [{"id": 1}], "link": []}  | did you mean "links"?
      """)
  void errorsNameTheFileThePlaceAndTheCause(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('~', '\n')))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("in: ")
        .hasMessageContaining(message);
  }

  @Test
  void noExternalEntityIsResolved(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "hidden");
    String xml =
        "<!DOCTYPE graphml [<!ENTITY e SYSTEM '%s'>]><graphml><graph><node id='a'><data key='label'>&e;</data></node></graph></graphml>"
            .formatted(secret.toUri());
    assertThatThrownBy(() -> read(xml))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("\"e\"")
        .hasMessageNotContaining("hidden");
  }

  @Test
  void eachLimitIsRefusedByName() throws IOException {
    for (String text :
        List.of(
            "{\"a\":" + "[".repeat(100),
            "<a>".repeat(100),
            "graph [ ".repeat(100),
            "{\"a\": [" + "0,".repeat(1_000_001) + "0]}",
            "<a>" + "<b/>".repeat(1_000_001),
            IntStream.rangeClosed(0, Network.MAX_NODES)
                .mapToObj(i -> "A,n" + i + ",1\n")
                .collect(Collectors.joining("", "from,to,km\n", "")))) {
      assertThatThrownBy(() -> read(text))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("the limit of");
    }
    byte[] bomb = Samples.zip(Map.of("xl/workbook.xml", " ".repeat(65 << 20)));
    assertThatThrownBy(() -> Networks.read(Input.of("in", bomb), NetworkOptions.NONE, notices))
        .hasMessageContaining("the limit of 64 MiB");
  }

  @ParameterizedTest
  @ValueSource(strings = {"// exported", "# exported", "```json"})
  void aLineAboveJsonIsBlamedAndNotTakenForAHeader(String line) {
    assertThatThrownBy(() -> read(line + "\n{\"nodes\": []}"))
        .hasMessageContaining("line 1")
        .hasMessageContaining("malformed JSON");
  }
}
