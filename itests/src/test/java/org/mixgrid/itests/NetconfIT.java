package org.mixgrid.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mixgrid.harness.Await;
import org.mixgrid.harness.Installation;
import org.mixgrid.harness.RestClient;
import org.mixgrid.harness.RunningCommand;
import org.mixgrid.harness.RunningController;

/** The controller and {@code mixgrid roadms}, as two processes. */
class NetconfIT {
  @TempDir Path data;

  private static JsonNode devices(RestClient admin) {
    return admin.get("/devices").expect(200).json().get("devices");
  }

  private static boolean isConsistent(RestClient admin) {
    return admin.get("/audit").json().get("consistent").asBoolean();
  }

  @Test
  void eitherProcessCanBeKilled() {
    Installation mixgrid = Distribution.MIXGRID;
    int firstPort = RunningCommand.freePorts(14);
    String[] options = {
      "--network", data.resolve("network.json").toString(), "--device-timeout", "30"
    };
    JsonNode provisioned;
    RunningCommand roadms = RunningCommand.roadms(mixgrid, data, firstPort, "nsfnet");
    try {
      try (RunningController controller =
          new RunningController(mixgrid, data, options).awaitReady()) {
        RestClient admin = controller.admin();
        for (int source = 1; source <= 14; source++) {
          admin
              .post(
                  "/intents",
                  "{'key': '<&> %s', 'source': '%1$s', 'destination': '%s', 'gbps': %s}"
                      .formatted(source, (source + 5) % 14 + 1, 100 << source % 3))
              .expect(201);
        }
        admin.delete("/intents/%3C%26%3E%201").expect(204);
        provisioned = devices(admin);
        assertThat(provisioned.findValuesAsText("connection"))
            .hasSize(14)
            .containsOnly("connected");
        assertThat(provisioned.findValuesAsText("intent"))
            .contains("<&> 2")
            .doesNotContain("<&> 1");
        assertThat(isConsistent(admin)).isTrue();
        assertThat(
                admin
                    .post("/emulations", "{'load': 0.1}")
                    .expect(409)
                    .json()
                    .get("detail")
                    .asText())
            .contains("force");

        roadms.close();
        Await.until(
            "all are unreachable",
            () ->
                Set.copyOf(devices(admin).findValuesAsText("connection"))
                    .equals(Set.of("unreachable")));
        admin.post("/intents", "{'source': '1', 'destination': '2', 'gbps': 100}").expect(502);
        roadms = RunningCommand.roadms(mixgrid, data, firstPort, "nsfnet");
        Await.until("the devices are repaired", () -> isConsistent(admin));
        assertThat(devices(admin)).isEqualTo(provisioned);
        assertThat(controller.log()).contains("repair puts");
      }
      int logged = RunningCommand.read(data.resolve("log/karaf.log")).length();
      try (RunningController controller =
          new RunningController(mixgrid, data, options).awaitReady()) {
        RestClient admin = controller.admin();
        assertThat(devices(admin)).isEqualTo(provisioned);
        assertThat(controller.log().substring(logged))
            .contains("connected to device")
            .doesNotContain("repair puts", "repair takes");
        admin
            .post("/emulations", "{'load': 0.1, 'requests': 20, 'warmup': 0, 'force': true}")
            .expect(202);
        Await.until(
            "the emulation is done",
            () -> admin.get("/emulations/1").json().get("state").asText().equals("DONE"));
        assertThat(devices(admin)).isEqualTo(provisioned);
      }
    } finally {
      roadms.close();
    }
  }
}
