package org.mixgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mixgrid.formats.json.JsonValue;

class PlanCommandTest {
  private static final String QUICK =
      "plan nsfnet --flex none --requests 5000 --runs 2 --strategy degree";

  @Test
  void aPlanIsPrintedAndItsNetworkReadsBack(@TempDir Path folder) {
    Path saved = folder.resolve("upgraded.json");
    JsonValue plan =
        Run.of(QUICK + " --upgrade 3 --must NY --never 6 --json --save ?", saved)
            .json()
            .get("plans")
            .list()
            .get(0);
    assertThat(plan.get("strategy").text()).isEqualTo("degree");
    assertThat(plan.get("steps").list())
        .extracting(step -> step.get("node").text())
        .containsExactly("9", "1", "12");
    assertThat(plan.get("steps").list())
        .allMatch(step -> step.get("bbr").number() > 0 && step.get("bbrCi95").number() > 0);
    assertThat(Run.of("network ?", saved).out()).contains("14 (3 flex, 11 fixed)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--upgrade 15 | has 14 fixed nodes; try --upgrade 14",
        "--upgrade 1 --load 0.01 | nothing is blocked at",
        "--upgrade 1 --load 0.4,0.5 | one amount of traffic",
        "--upgrade 1 --must Atlantis | --must: there is no node \"Atlantis\"",
        "--upgrade 1 --strategy luck | --strategy: \"luck\" is not one of search",
        "--upgrade 1 --save no/such/folder.json | --save: cannot write",
        "--upgrade 1 --moves -1 | moves must be from 0 to 100",
        "--upgrade 1 --plugin missing.jar | --plugin: missing.jar: no such file"
      })
  void whatCannotWorkIsRefused(String options, String message) {
    Run.of(QUICK + " " + options).assertRefused(message);
  }
}
