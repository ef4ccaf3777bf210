package org.mixgrid.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mixgrid.harness.Await;
import org.mixgrid.harness.EventStream;
import org.mixgrid.harness.Labs;
import org.mixgrid.harness.RestClient;
import org.mixgrid.harness.RunningCommand;
import org.mixgrid.harness.RunningController;

/** Transceivers, alarms and drains, on every front but the console. */
class EquipmentIT {
  @TempDir Path data;

  @Test
  void aFibreThatIsCutInTheRackHealsItself() throws Exception {
    Path file = Files.writeString(data.resolve("square.json"), Labs.square(2));
    try (RunningCommand roadms =
            RunningCommand.roadms(
                Distribution.MIXGRID, data, RunningCommand.freePorts(4), file.toString());
        RunningController controller =
            new RunningController(
                    Distribution.MIXGRID,
                    data,
                    "--network",
                    data.resolve("network.json").toString(),
                    "--device-timeout",
                    "30",
                    "--hold-off-ms",
                    "0",
                    "--wait-to-restore",
                    "0")
                .awaitReady();
        EventStream events = new EventStream(controller.admin())) {
      RestClient admin =
          controller
              .admin()
              .observedBy(new OpenApiCheck(controller.admin().get("/openapi.json").json()));
      admin.get("/network").expect(200);
      JsonNode carrier =
          admin
              .post("/intents", "{'key': 'x', 'source': 'A', 'destination': 'C', 'gbps': 100}")
              .expect(201)
              .json()
              .at("/lightpath/carriers/1");
      assertThat(carrier)
          .hasToString(
              "{\"node\":\"C\",\"transceiver\":\"t1\",\"port\":\"ad1\",\"centreMHz\":191137500}");
      assertThat(admin.get("/devices/C").json().at("/transceivers/0/inputPowerDbm").asDouble())
          .isEqualTo(-11.01);
      assertThat(admin.get("/metrics").body())
          .contains(
              "mixgrid_transceiver_output_power_dbm{node=\"C\",transceiver=\"t1\"} 0",
              "mixgrid_transceivers_free{node=\"A\"} 1");
      assertThat(
              admin
                  .follow(admin.get("/transceivers?limit=2").json().get("next").asText())
                  .json()
                  .findValuesAsText("free"))
          .containsExactly("false", "true");
      admin.put("/links/A-B/fault", "{'mode': 'cut'}").expect(409);

      roadms.type("cut A-B");
      events.await("intent-restored", 1);
      assertThat(admin.get("/links/A-B").json().get("cause").asText()).isEqualTo("los");
      assertThat(admin.get("/alarms").json().findValuesAsText("cause")).contains("cut");
      assertThat(controller.shell("alarms").succeeded()).contains("the fibre is cut");
      assertThat(admin.put("/links/A-D/state", "{'up': false, 'drain': true}").expect(409).body())
          .contains("cannot move");
      roadms.type("mend A-B");
      events.await("link-up", 1);

      assertThat(
              admin
                  .put("/links/A-D/state", "{'up': false, 'drain': true}")
                  .expect(200)
                  .json()
                  .at("/moves/0/hitless")
                  .asBoolean())
          .isTrue();
      assertThat(controller.shell("transceivers").succeeded())
          .containsPattern("A +t2 +ad2 +x +191.13750");
      Await.until(
          "the signal is up",
          () -> admin.get("/intents/x").json().get("signal").asText().equals("up"));
      assertThat(admin.get("/audit").json().get("problems")).isEmpty();
    }
  }
}
