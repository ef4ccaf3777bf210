package org.mixgrid.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.mixgrid.harness.Await;
import org.mixgrid.harness.PostgresFixture;
import org.mixgrid.harness.RestClient;
import org.mixgrid.harness.RunningController;

class TapiIT {
  private static final String CONTEXT = "/restconf/data/tapi-common:context";
  private static final String SERVICES = CONTEXT + "/tapi-connectivity:connectivity-context";

  @TempDir Path data;

  @RegisterExtension static final PostgresFixture POSTGRES = new PostgresFixture();

  private static RestClient holding(RunningController controller, String root, String token) {
    return new RestClient("http://127.0.0.1:" + controller.port() + root)
        .withHeader("Authorization", "Bearer " + token);
  }

  @Test
  void anOrchestratorWithATokenFindsItsServiceAgainAfterACrash() throws Exception {
    String token;
    String context;
    try (RunningController controller =
        new RunningController(Distribution.MIXGRID, data).awaitReady()) {
      token =
          controller
              .shell("add-token", "orchestrator", "--role", "admin", "--expires", "1d")
              .succeeded()
              .strip();
      RestClient tapi = holding(controller, "", token);
      List<String> sips =
          tapi.get(CONTEXT + "/service-interface-point?fields=uuid")
              .json()
              .findValuesAsText("uuid");
      tapi.post(SERVICES, Files.readString(Distribution.ROOT.resolve("examples/tapi-service.json")))
          .expect(201);
      tapi.post(
              SERVICES,
              "{'tapi-connectivity:connectivity-service': [{'uuid': 'bare', 'end-point': [%s]}]}"
                  .formatted(
                      sips.stream()
                          .limit(2)
                          .map(
                              "{'service-interface-point': {'service-interface-point-uuid': '%s'}}"
                                  ::formatted)
                          .collect(Collectors.joining(", "))))
          .expect(201);
      context = tapi.get(CONTEXT).expect(200).body();
      Await.until(
          "the log names the token",
          () ->
              controller.log().contains("token:orchestrator installed intent \"bare\": 50.0 GHz"));
      assertThat(controller.log()).doesNotContain(token);
    }
    try (RunningController controller =
        new RunningController(Distribution.MIXGRID, data).awaitReady()) {
      assertThat(holding(controller, "", token).get(CONTEXT).body()).isEqualTo(context);
      RestClient admin =
          controller
              .admin()
              .observedBy(new OpenApiCheck(controller.admin().get("/openapi.json").json()));
      assertThat(admin.get("/intents/bare").json().at("/lightpath/segments/0/format").asText())
          .isEqualTo("ALIEN");
      assertThat(
              controller
                  .shell(
                      "add-optical-intent",
                      "1",
                      "2",
                      "75GHz",
                      "--first-slot",
                      "101",
                      "--via-nodes",
                      "3")
                  .succeeded())
          .contains("75 GHz from 1 to 2", "route 1 > 3 > 2", "101-106");
      controller.shell("audit").succeeded();

      RestClient scraper =
          holding(
              controller,
              "/mixgrid/v1",
              admin
                  .post("/tokens", "{'name': 'scraper', 'role': 'viewer'}")
                  .expect(201)
                  .json()
                  .get("token")
                  .asText());
      scraper.get("/metrics").expect(200);
      Stream.of("/tokens", "/%74okens", "/tokens/scraper")
          .forEach(path -> scraper.get(path).expect(403));
      scraper.delete("/intents/bare").expect(403);
      assertThat(admin.get("/tokens").body())
          .contains("orchestrator", "scraper")
          .doesNotContain("mixgrid_");
      try (Stream<String> events =
          HttpClient.newHttpClient()
              .send(scraper.request("/events").build(), HttpResponse.BodyHandlers.ofLines())
              .body()) {
        admin.delete("/tokens/scraper").expect(204);
        admin.delete("/intents/bare").expect(204);
        assertThat(events).noneMatch(line -> line.contains("intent-withdrawn"));
      }
      scraper.get("/metrics").expect(401);
      controller.shell("revoke-token", "orchestrator").succeeded();
      assertThat(holding(controller, "", token).get(CONTEXT).expect(401).body())
          .contains("access-denied");
    }
  }

  @Test
  void aStandbyKnowsTheTokenAndTheServiceByTheSameUuids() throws IOException {
    String url = POSTGRES.server().url("postgres");
    try (RunningController first =
            new RunningController(Distribution.MIXGRID, data.resolve("first"), "--db", url)
                .awaitReady();
        RunningController second =
            new RunningController(Distribution.MIXGRID, data.resolve("second"), "--db", url)
                .awaitOutput("standing by")) {
      String token =
          first.shell("add-token", "orchestrator", "--role", "admin").succeeded().strip();
      holding(first, "", token)
          .post(SERVICES, Files.readString(Distribution.ROOT.resolve("examples/tapi-service.json")))
          .expect(201);
      String context = holding(first, "", token).get(CONTEXT).expect(200).body();
      holding(second, "", token).get(CONTEXT).expect(503);

      first.stop();
      Await.until("the standby is active", () -> second.anonymous().get("/health").status() == 200);
      assertThat(holding(second, "", token).get(CONTEXT).expect(200).body())
          .contains("connectivity-service")
          .isEqualTo(context);
    }
  }
}
