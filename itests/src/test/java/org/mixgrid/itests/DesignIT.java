package org.mixgrid.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mixgrid.harness.RestClient;
import org.mixgrid.harness.RunningController;

class DesignIT {
  @TempDir Path data;

  private JsonNode design(String... options) {
    return Distribution.MIXGRID
        .in(data)
        .run(
            Stream.concat(
                    Stream.of(
                        "design",
                        "nsfnet",
                        Distribution.ROOT.resolve("examples/demands.csv").toString(),
                        "--effort",
                        "0.05",
                        "--json",
                        "--save",
                        "batch.json"),
                    Stream.of(options))
                .toArray(String[]::new))
        .json();
  }

  @Test
  void aDesignGoesLiveWholeOrNotAtAllAndOutlivesACrash() throws IOException {
    JsonNode design = design();
    String batch = Files.readString(data.resolve("batch.json"));
    try (RunningController controller =
        new RunningController(Distribution.MIXGRID, data).awaitReady()) {
      RestClient admin =
          controller
              .admin()
              .observedBy(new OpenApiCheck(controller.admin().get("/openapi.json").json()));
      JsonNode refusal =
          admin
              .post(
                  "/batches",
                  batch.replaceFirst(
                      "\\]\\s*\\}\\s*$",
                      ", {'key': 'last', 'source': '1', 'destination': '2', 'gbps': 40, 'route': {'links': ['1-2'], 'firstSlots': [400]}}]}"))
              .expect(409)
              .json();
      assertThat(Stream.of("intent", "reason").map(field -> refusal.get(field).asText()))
          .containsExactly("last", "no-spectrum");
      assertThat(
              admin
                  .post(
                      "/batches",
                      "{'intents': [{'key': 'odd', 'source': '1', 'destination': '2'}]}")
                  .expect(400)
                  .json()
                  .get("intent")
                  .asText())
          .isEqualTo("odd");
      assertThat(admin.get("/intents").json().get("intents")).isEmpty();
      assertThat(
              admin
                  .post("/batches", batch + " ".repeat(30 << 20))
                  .expect(201)
                  .json()
                  .findValues("lightpath"))
          .isEqualTo(design.findValues("lightpath"));
    }
    try (RunningController controller =
        new RunningController(Distribution.MIXGRID, data).awaitReady()) {
      RestClient admin = controller.admin();
      assertThat(admin.post("/batches", batch).expect(200).json().findValues("backup"))
          .isEqualTo(design.findValues("backup"));
      assertThat(
              controller
                  .shell(
                      "add-optical-intent",
                      "2",
                      "5",
                      "100",
                      "--route",
                      "2-4,4-5",
                      "--first-slots",
                      "200")
                  .succeeded())
          .contains("200-201");
      Files.writeString(data.resolve("live.json"), admin.get("/intents").body());
      assertThat(design("--existing", "live.json").get("slotsNeeded").asInt())
          .isGreaterThanOrEqualTo(202);
      assertThat(controller.shell("add-batch", data.resolve("batch.json").toString()).succeeded())
          .matches("installed [1-9]\\d* intents?\n");
      controller.shell("audit").succeeded();
    }
  }
}
