package org.mixgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mixgrid.api.intent.IntentRequest;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.json.IntentJson;
import org.mixgrid.formats.json.JsonValue;

class DesignCommandTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Run design(String demands, String options, Object... files) throws IOException {
    return Run.of(
        ("design nsfnet ? --effort 0.01 --json " + options).strip(),
        Stream.concat(Stream.of(file("demands", demands)), Stream.of(files)).toArray());
  }

  private static List<String> intents(Run run) {
    return run.json().get("intents").list().stream()
        .map(
            each ->
                Stream.of("key", "source", "destination", "gbps", "protection")
                    .flatMap(field -> each.find(field).stream())
                    .map(JsonValue::text)
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  @Test
  void aTablesRowsAreNeverMerged() throws IOException {
    assertThat(
            intents(
                design(
                    "Demands 2031\n\nName;From;To;Rate (Gb/s);Qty;Protected\nx;1;2;12,5;2;no\nx-1;2;1;100G;;yes\n;1;2;40;1;NODE\n",
                    "--scale 2")))
        .containsExactly("x-2 1 2 25", "x-3 1 2 25", "x-1 2 1 200 link", "1-2-1 1 2 80 node");
  }

  @Test
  void aRowMayAskForBareSpectrumAndWaypoints() throws IOException {
    Run run =
        design(
            "source,destination,gbps,Width (GHz),first slot,via\n1,2,,75,33,3\n1,2,100,,,\n", "");
    assertThat(intents(run)).containsExactly("1-2-1 1 2 0", "1-2-2 1 2 100");
    assertThat(run.out())
        .contains("\"route\": {\"links\": [\"1-3\", \"2-3\"], \"firstSlots\": [33]}");
    assertThat(run.json().get("lowerBound").integer()).isEqualTo(39);
  }

  @Test
  void aMatrixsDirectionsAreOneDemandWhereLightpathsRunBothWays() throws IOException {
    String matrix = ",1,2,3\n1,-,100,0\n2,200,,\n3,40,0,0\n";
    Run run = design(matrix, "");
    assertThat(intents(run)).containsExactly("2-1-1 2 1 200", "3-1-1 3 1 40");
    assertThat(run.err()).contains("the greater of the two is the one demand of 1 pair");
    assertThat(intents(design(matrix, "--unidirectional"))).hasSize(3);
    assertThat(
            intents(
                design(
                    "?SNDlib native format\nDEMANDS (\n d1 ( 1 2 ) 1 4.0 UNLIMITED\n d2 ( 2 1 ) 1 3.0 UNLIMITED\n)\n",
                    "--scale 10")))
        .containsExactly("1-2-1 1 2 40");
  }

  @Test
  void aGnpyServiceFileSaysWhatIsIgnored() throws IOException {
    Run run =
        design(
            """
        {"path-request": [{"request-id": "7", "source": "trx 1", "destination": "trx 3", "bidirectional": true,
          "path-constraints": {"te-bandwidth": {"path_bandwidth": 1e11, "trx_mode": "m"}}}]}
        """,
            "--unidirectional");
    assertThat(intents(run)).containsExactly("7 1 3 100", "7-back 3 1 100");
    assertThat(run.err()).contains("ignores trx_mode");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      source,destination,gbps/1,2,100/1,X,100 | line 3: destination: there is no node "X"
      source,destination,gbps/2,2,100 | line 2: source and destination are both "2"
      source,destination,gbps/1,2,0 | line 2: a rate must be above zero
      source,destination,gbps,count/1,2,100,0.5 | line 2: count: 0.5 is not a whole number
      source,destination,gbps,count/1,2,100,2000000000 | line 2: with this demand, the design is beyond its limit of 20,000
      source,destination,gbps/1,2,1e200 | beyond its limit
      id,source,destination,gbps/a,1,2,100/a,1,3,100 | line 3: the id "a" is also that of
      source,destination,gbps | it has no demands
      ,1,2,3/1,5,0,0 | line 2: 1: source and destination are both "1"
      ,1,2,33/1,0,5,0 | line 1: there is no node "33"
      """)
  void badInputNamesItsRow(String demands, String message) throws IOException {
    design(demands.replace('/', '\n'), "").assertRefused(message);
  }

  @Test
  void itDesignsAroundWhatIsLive() throws IOException {
    String demands = "id,source,destination,gbps,protection\na,1,14,400,link\n,1,2,100,\n";
    Run first = design(demands, "");
    Path live = file("live.json", first.out());
    Run second = design(demands, "--existing ?", live);
    assertThat(intents(second)).containsExactly("1-2-2 1 2 100");
    assertThat(second.err()).contains("live already, and are left as they are: a");
    assertThat(second.json().get("slotsNeeded").integer())
        .isGreaterThanOrEqualTo(first.json().get("slotsNeeded").integer());
    design(demands, "--slots 8 --existing ?", live)
        .assertRefused("live.json: intent \"a\" does not fit this network");
    design(demands, "--existing ?", file("page.json", "{\"intents\": [], \"next\": \"/more\"}"))
        .assertRefused("more intents follow");
  }

  @Test
  void aReportNamesTheFullLinksAndKeepsTextText() throws IOException {
    Path report = folder.resolve("report");
    Run run =
        design(
            "id,source,destination,gbps,count\n=<b>,1,2,400,9\n",
            "--slots 16 --report ? --save ?",
            report,
            folder.resolve("batch.json"));
    assertThat(run.json().get("fullLinks").list()).isNotEmpty();
    assertThat(report.resolve("index.html"))
        .content()
        .contains("These links are full: ", "&lt;b&gt;")
        .doesNotContain("<b>");
    assertThat(report.resolve("unserved.csv")).content().contains("'=<b>");
    assertThat(
            Stream.of(
                    "map.svg", "spectrum.svg", "worst-cuts.svg", "failures.csv", "transceivers.csv")
                .map(report::resolve))
        .allMatch(Files::exists);
    assertThat(IntentJson.readBatch(JsonValue.parse(Input.file(folder.resolve("batch.json")))))
        .hasSize(3)
        .allMatch(IntentRequest::isRouted);
  }
}
