package org.mixgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mixgrid.formats.json.JsonValue;

class ReplayCommandTest {
  private static final String HEADER = "id,arrival,holding,source,destination,gbps\n";

  @TempDir Path folder;

  private Run replay(String rows, String options) throws IOException {
    Path network =
        Files.writeString(
            folder.resolve("net.json"),
            "{'nodes': [{'id': 'A'}, {'id': 'B'}], 'links': [{'from': 'A', 'to': 'B', 'km': 5, 'slots': 4}]}"
                .replace('\'', '"'));
    return Run.of(
        "replay ? ? " + options,
        network,
        Files.writeString(folder.resolve("trace.csv"), HEADER + rows));
  }

  @Test
  void departuresComeFirstAndEqualArrivalsKeepTheirOrder() throws IOException {
    JsonValue output =
        replay(
                "late,0.5,1,A,B,100\nfirst,0.1,0.2,A,B,100\nz,0.3,,B,A,40\na,0.3,1,A,B,100\n",
                "--json")
            .json();
    assertThat(output.get("decisions").list())
        .extracting(
            each -> each.get("id").text(),
            each -> each.find("reason").map(JsonValue::text).orElse("ok"))
        .containsExactly(
            tuple("first", "ok"),
            tuple("z", "ok"),
            tuple("a", "no-spectrum"),
            tuple("late", "no-spectrum"));
    JsonValue summary = output.get("summary");
    assertThat(summary.get("bbr").number()).isEqualTo(200 / 340.0);
    assertThat(summary.get("utilisation").number()).isCloseTo(1, within(1e-9));
    assertThat(summary.find("load")).isEmpty();
  }

  @Test
  void utilisationIsAveragedOverTime() throws IOException {
    assertThat(replay("a,10,1,A,B,100\nb,14,1,A,B,100\n", "--summary").out())
        .containsPattern("utilisation +25.0%");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      b,2,1,A,C,100  | --json         | trace.csv: line 3: destination: there is no node "C"
      b,2,1,A,A,100  | --json         | line 3: source and destination are both "A"
      b,2,1,A,B,800  | --json         | line 3: gbps: 800 is above the catalogue's highest rate
      b,2,-1,A,B,100 | --json         | line 3: holding cannot be -1
      b,x,1,A,B,100  | --json         | line 3: arrival: "x" is not a number
      b,2,1,A,B,100  | --policy nope  | spf, ksp, msf, lsohf, sedra
      b,2,1,A,B,100  | --reach far    | "far" is not one of ignore, block, regenerate
      b,2,1,A,B,100  | --k 0          | k must be from 1 to 1000
      b,2,1,A,B,100  | --flex Q       | --flex: there is no node "Q"
      """)
  void badInputPrintsNoDecision(String row, String options, String message) throws IOException {
    replay("a,1,1,A,B,100\n" + row + "\n", options).assertRefused(message);
  }
}
