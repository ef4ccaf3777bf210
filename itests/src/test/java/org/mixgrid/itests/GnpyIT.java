package org.mixgrid.itests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mixgrid.harness.Installation;
import org.mixgrid.harness.RestClient;
import org.mixgrid.harness.RunningController;

/** A GNPy network put live on each front, until its fibre ages. */
class GnpyIT {
  @TempDir Path data;

  @Test
  void thePlantAndTheModesComeWithTheEquipmentAndAgeingIsAWarning() {
    Installation mixgrid = Distribution.MIXGRID.in(Distribution.ROOT.resolve("examples"));
    try (RunningController controller = new RunningController(mixgrid, data).awaitReady()) {
      RestClient admin =
          controller
              .admin()
              .observedBy(new OpenApiCheck(controller.admin().get("/openapi.json").json()));
      assertThat(controller.shell("load-network gnpy-line.json").err()).isEmpty();
      controller.shell("load-network gnpy-line.json --equipment gnpy-equipment.json").succeeded();
      assertThat(admin.get("/catalogue").body()).doesNotContain("osnrDb");

      Installation.finish(
              mixgrid.process(
                  List.of(
                      "curl",
                      "-sSf",
                      "-u",
                      "admin:" + controller.password(),
                      "-X",
                      "PUT",
                      "-F",
                      "network=@gnpy-line.json",
                      "-F",
                      "equipment=@gnpy-equipment.json",
                      "http://127.0.0.1:"
                          + controller.port()
                          + "/mixgrid/v1/network?flex=all&transceiver=coherent")))
          .succeeded();
      assertThat(admin.get("/catalogue").json().at("/fixedMode/osnrDb").asInt()).isEqualTo(12);

      String request =
          "{'key': 'k', 'source': 'roadm Malmö', 'destination': 'roadm Oslo', 'gbps': 200}";
      double margin = admin.post("/paths", request).json().at("/candidates/0/marginDb").asDouble();
      assertThat(
              admin
                  .post("/intents", request)
                  .json()
                  .at("/lightpath/segments/0/marginDb")
                  .asDouble())
          .isPositive()
          .isEqualTo(margin);
      assertThat(controller.shell("intents k").succeeded()).contains("MARGIN");

      byte[] aged = admin.get("/network").body().replace("0.21,", "0.35,").getBytes(UTF_8);
      assertThat(admin.send("PUT", "/network", aged).expect(200).json().get("notices").toString())
          .contains("intent \\\"k\\\"", "below zero margin");
      JsonNode audit = admin.get("/audit").json();
      assertThat(audit.get("consistent").asBoolean()).isTrue();
      assertThat(audit.at("/warnings/0/intent").asText()).isEqualTo("k");
      assertThat(controller.shell("load-network gnpy-line.json --flex all").err())
          .contains("judged from defaults");
    }
  }
}
