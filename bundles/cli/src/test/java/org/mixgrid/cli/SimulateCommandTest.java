package org.mixgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mixgrid.formats.json.JsonValue;

class SimulateCommandTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
  }

  private Path twoIslands() throws IOException {
    return file(
        "net.json",
        "{'name': '<b>&', 'nodes': [{'id': '=A1'}, {'id': 'Malmö, S'}, {'id': 'C'}], 'links': [{'from': '=A1', 'to': 'Malmö, S', 'km': 5, 'slots': 16}]}");
  }

  @Test
  void resultsKeepTheOrderOfTheLists() {
    Run run =
        Run.of(
            "simulate nsfnet --policy spf+ff,mdra --modulation base,adaptive --load 0.6,0.1 --requests 3000 --runs 2 --json");
    assertThat(run.json().get("results").list())
        .extracting(
            each ->
                each.get("policy").text()
                    + " "
                    + each.get("modulation").text()
                    + " "
                    + each.get("load").text())
        .startsWith("spf+ff base 0.6", "spf+ff base 0.1", "spf+ff adaptive 0.6")
        .endsWith("mdra adaptive 0.1")
        .hasSize(8);
    assertThat(run.err())
        .contains("warning: mdra (adaptive) at 100.3 Erlangs blocked 0 requests, too few");
  }

  @Test
  void aWrittenTraceReplaysToTheSameFigures() throws IOException {
    Path trace = folder.resolve("trace.csv");
    JsonValue simulated =
        Run.of(
                "simulate ? --erlangs 9 --requests 9000 --warmup 0 --runs 1 --policy ksp+rf --json --write-trace ?",
                twoIslands(),
                trace)
            .json()
            .get("results")
            .list()
            .get(0);
    JsonValue replayed =
        Run.of("replay ? ? --policy ksp+rf --summary --json", twoIslands(), trace)
            .json()
            .get("summary");
    for (String figure : List.of("requests", "bbr", "blocking", "meanHops")) {
      assertThat(replayed.get(figure).text()).isEqualTo(simulated.get(figure).text());
    }
    assertThat(simulated.find("bbrCi95")).isEmpty();
    assertThat(simulated.get("blockedByReason").get("no-route").number())
        .isCloseTo(6000, withinPercentage(5));
    assertThat(simulated.get("blockedByReason").get("no-spectrum").number()).isPositive();
    assertThat(Files.readString(trace)).contains(",'=A1,").doesNotContain(",=A1");
  }

  @Test
  void aMatrixWeighsThePairs() throws IOException {
    Path matrix = file("m.csv", "source,destination,weight\n=A1,C,1\n'Malmö, S',=A1,3\nC,=A1,0\n");
    JsonValue result =
        Run.of(
                "simulate ? --erlangs 1 --requests 20000 --runs 1 --json --matrix ?",
                twoIslands(),
                matrix)
            .json()
            .get("results")
            .list()
            .get(0);
    assertThat(result.get("blockedByReason").get("no-route").number())
        .isCloseTo(5000, withinPercentage(5));
  }

  @Test
  void aReportHasChartsDataAndAPageThatStandsAlone() throws Exception {
    Path report = folder.resolve("my report");
    assertThat(
            Run.of(
                    "simulate ? --erlangs 2,4 --requests 2000 --seed 7 --report ?",
                    twoIslands(),
                    report)
                .out())
        .contains("NO-ROUTE", "NO-SPECTRUM");
    assertThat(Files.readString(report.resolve("index.html")))
        .contains("&lt;b&gt;&amp;", "seed 7", "--erlangs 2,4", "my report'", "<svg")
        .doesNotContain("<b>", "src=", "href=", "NaN");
    assertThat(Files.readAllLines(report.resolve("results.csv"))).hasSize(3);
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(report.resolve("bbr.svg").toFile())
                .getDocumentElement()
                .getTextContent())
        .contains("Offered traffic (Erlangs)", "Bandwidth blocking ratio");
  }

  @Test
  void reproduceComputesItsVerdicts() {
    Map<String, Boolean> verdicts = new HashMap<>();
    for (JsonValue figure :
        Run.of("reproduce --requests 5000 --runs 8 --json --report ?", folder)
            .json()
            .get("figures")
            .list()) {
      figure
          .get("findings")
          .list()
          .forEach(
              finding -> verdicts.put(finding.get("claim").text(), finding.get("holds").bool()));
    }
    assertThat(verdicts)
        .containsEntry("FF blocks less than RF", true)
        .containsEntry("RSAF blocks less than FF", false)
        .containsEntry("Adaptive modulation cuts SPF's BBR by 15%", false);
    IntStream.rangeClosed(5, 11)
        .forEach(figure -> assertThat(folder.resolve("fig" + figure + ".svg")).exists());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --load 0                | ''                                  | load must be above 0
      --erlangs -3            | ''                                  | erlangs must be above 0
      --load 0.5 --erlangs 3  | ''                                  | only one of
      --runs 0                | ''                                  | runs must be from 1
      --target-bbr 1          | ''                                  | between 0 and 1
      --profile 4             | ''                                  | 1, 2 and 3
      --profile ?             | gbps,share/100,0                      | in.csv: the shares sum to zero
      --profile ?             | gbps,share/800,1                      | 800 is above the catalogue's highest rate
      --matrix ?              | source,destination,weight/1,99,1      | in.csv: line 2: there is no node "99"
      --matrix ?              | source,destination,weight/1,2,0       | sum to zero
      """)
  void badInputNamesItsCause(String options, String table, String message) throws IOException {
    Run.of("simulate nsfnet " + options, file("in.csv", table.replace('/', '\n')))
        .assertRefused(message);
  }

  @Test
  void precisionStopsAtTheLeastNumberOfRunsOnAnyNumberOfThreads() {
    String line = "simulate nsfnet --requests 3000 --warmup 3000 --json ";
    JsonValue one =
        Run.of(line + "--runs 3 --precision 0.12 --threads 1").json().get("results").list().get(0);
    int runs = one.get("runs").integer();
    assertThat(runs).isGreaterThan(3);
    assertThat(
            Run.of(line + "--runs 3 --precision 0.12 --threads 7")
                .json()
                .get("results")
                .list()
                .get(0)
                .get("bbr")
                .number())
        .isEqualTo(one.get("bbr").number());
    for (int count = 3; count <= runs; count++) {
      JsonValue plain = Run.of(line + "--runs " + count).json().get("results").list().get(0);
      assertThat(plain.get("bbrCi95").number() <= 0.12 * plain.get("bbr").number())
          .isEqualTo(count == runs);
    }
    assertThat(Run.of(line + "--runs 1 --precision 0.001 --max-runs 4").err())
        .contains("has not reached the precision in 4 runs");
  }

  @Test
  void policiesAreComparedRunByRun() {
    JsonValue document =
        Run.of(
                "simulate nsfnet --policy mdra,spf+ff,sedra+rsaf --requests 5000 --warmup 3000 --json")
            .json();
    List<JsonValue> results = document.get("results").list();
    List<JsonValue> differences = document.get("differences").list();
    assertThat(differences.get(0).get("bbrDifference").number())
        .isCloseTo(
            results.get(1).get("bbr").number() - results.get(0).get("bbr").number(), within(0.001));
    assertThat(differences.get(0).get("bbrDifferenceCi95").number()).isPositive();
    assertThat(differences.get(1).get("bbrDifferenceCi95").number()).isZero();
  }

  @Test
  void aLoadThatLooksLikeAPercentageGetsAWarning() {
    assertThat(Run.of("simulate nsfnet --load 50 --requests 100 --warmup 0 --runs 1").err())
        .contains("0.5 is 50%", "give 0.5");
  }
}
