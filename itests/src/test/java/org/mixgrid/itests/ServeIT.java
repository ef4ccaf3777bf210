package org.mixgrid.itests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.mixgrid.harness.Await;
import org.mixgrid.harness.Installation;
import org.mixgrid.harness.Outcome;
import org.mixgrid.harness.Reply;
import org.mixgrid.harness.RestClient;
import org.mixgrid.harness.RunningCommand;
import org.mixgrid.harness.RunningController;

/** One controller, started and used as a user would. Each test leaves it empty. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ServeIT {
  private static final String REQUEST = "{'source': '2', 'destination': '5', 'gbps': 200%s}";

  @TempDir static Path folder;
  private static Installation mixgrid;
  private static RunningController controller;
  private static OpenApiCheck openApi;
  private static RestClient admin;

  @BeforeAll
  static void start() {
    // With an empty home, there is no Maven repository to fall back on.
    mixgrid =
        Distribution.MIXGRID
            .in(folder)
            .with("LC_ALL", "C")
            .with("HOME", folder.toString())
            .with("MIXGRID_JAVA_OPTS", "-Duser.home=" + folder.resolve("home"));
    controller = new RunningController(mixgrid, folder.resolve("my data")).awaitReady();
    openApi = new OpenApiCheck(controller.admin().get("/openapi.json").json());
    admin = controller.admin().observedBy(openApi);
  }

  @AfterAll
  static void stop() {
    controller.close();
  }

  @AfterEach
  void leaveItEmpty(TestInfo test) {
    if (!test.getTags().contains("stops")) {
      admin
          .get("/intents")
          .json()
          .get("intents")
          .forEach(
              intent -> admin.delete("/intents/" + encode(intent.get("key").asText())).expect(204));
      assertThat(admin.get("/audit").json().get("consistent").asBoolean()).isTrue();
    }
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  @Test
  void anIntentGoesInComesBackFromTheDevicesAndIsWithdrawn() {
    String request = REQUEST.formatted(", 'key': 'Malmö/1 <&>;%'");
    JsonNode planned = admin.post("/paths", request).expect(200).json().get("lightpath");
    Reply created = admin.post("/intents", request).expect(201);
    assertThat(created.json().get("lightpath")).isEqualTo(planned);
    assertThat(admin.follow(created.header("Location")).json()).isEqualTo(created.json());
    assertThat(admin.post("/intents", request).expect(200).json()).isEqualTo(created.json());
    assertThat(admin.get("/devices/5").json().findValuesAsText("intent"))
        .hasSize(4)
        .containsOnly("Malmö/1 <&>;%");
    assertThat(admin.get("/links/4-5").json().at("/held/0/slots").asInt()).isEqualTo(8);
    assertThat(controller.shell("intents").succeeded()).contains("Malmö/1 <&>;%", "2 > 4 > 5");
    assertThat(admin.put("/network", "{'nodes': [{'id': 'A'}], 'links': []}").expect(409).body())
        .contains("Malmö");
    admin.delete("/intents/" + encode("Malmö/1 <&>;%")).expect(204);
    admin.follow(created.header("Location")).expect(404);
    assertThat(admin.get("/devices").json().findValues("intent")).isEmpty();
  }

  @Test
  void faultsAndCutsShowInRepliesEventsAndMetrics() throws Exception {
    for (int probe = 0; probe < 33; probe++) {
      controller.admin().send("HEAD", "/events", new byte[0]).expect(200);
    }
    HttpResponse<InputStream> stream =
        HttpClient.newHttpClient()
            .send(admin.request("/events").build(), HttpResponse.BodyHandlers.ofInputStream());
    try (BufferedReader events = new BufferedReader(new InputStreamReader(stream.body(), UTF_8))) {
      openApi.saw(
          "GET", "/events", new Reply(stream.statusCode(), stream.headers(), events.readLine()));
      assertThat(events.readLine()).matches("id: \\d+");
      admin.put("/devices/4/fault", "{'mode': 'reject'}").expect(200);
      assertThat(
              admin
                  .post("/intents", REQUEST.formatted(""))
                  .expect(502)
                  .json()
                  .get("device")
                  .asText())
          .isEqualTo("4");
      admin.put("/devices/4/fault", "{'mode': 'none'}").expect(200);
      JsonNode backup =
          admin
              .post("/intents", REQUEST.formatted(", 'key': 'p', 'protection': 'node'"))
              .expect(201)
              .json()
              .get("backup");
      admin.put("/links/4-5/state", "{'up': false}").expect(200);
      assertThat(admin.get("/intents/p").json().get("lightpath")).isEqualTo(backup);
      assertThat(admin.get("/metrics").body())
          .contains(
              "mixgrid_link_up{link=\"4-5\"} 0",
              "mixgrid_intents{state=\"INSTALLED\"} 1",
              "mixgrid_restoration_seconds_count 1",
              "mixgrid_provisioning_seconds_bucket{le=\"+Inf\"}");
      assertThat(admin.get("/activity").expect(200).json().at("/activity/0").toString())
          .contains("link 4-5 was taken down", "\"effect\":\"restored\",\"count\":1");
      assertThat(events.lines().filter(line -> line.startsWith("event: ")).limit(3))
          .containsExactly("event: intent-installed", "event: link-down", "event: intent-restored");
    }
    admin.put("/links/4-5/state", "{'up': true}").expect(200);
    admin.put("/devices/5/fault", "{'mode': 'wipe'}").expect(200);
    admin.put("/links/1-2/fault", "{'mode': 'none'}").expect(200);
    admin.put("/links/nowhere/fault", "{'mode': 'cut'}").expect(404);
    assertThat(admin.get("/alarms").expect(200).json().get("alarms")).isEmpty();
    assertThat(admin.get("/transceivers").expect(200).json().get("transceivers")).isEmpty();
    Await.until(
        "the device is repaired", () -> admin.get("/audit").json().get("consistent").asBoolean());
    admin.post("/intents", " ".repeat((1 << 20) + 1)).expect(413);
  }

  @Test
  @Order(Integer.MAX_VALUE - 2)
  void theApiOutlivesARestartOfTheWebServer() {
    controller
        .shell("config:property-set -p org.ops4j.pax.web org.ops4j.pax.web.server.maxThreads 150")
        .succeeded();
    Await.until(
        "the web server has restarted",
        () ->
            controller.log().contains("Stopped ServerConnector")
                || controller.log().contains("Stopped default"));
    Await.until("the API answers again", controller.anonymous()::isHealthy);
    assertThat(admin.get("/links").json().get("links")).hasSize(22);
  }

  @Test
  void theApiIsBackAfterEachRestartOfItsBundle() {
    CompletableFuture<String> restarts =
        CompletableFuture.supplyAsync(
            () ->
                controller
                    .shell(
                        "bundle:restart mixgrid-rest; sleep 200ms; "
                            .repeat(Integer.getInteger("restarts", 3)))
                    .succeeded());
    RestClient load = controller.admin();
    while (!restarts.isDone()) {
      assertThat(load.get("/links/1-2").status()).isIn(200, 503);
    }
    assertThat(restarts.join()).isEmpty();
    admin.get("/health").expect(200);
  }

  @Test
  void aStaleTagReplacesNothing() {
    Reply original = admin.get("/network");
    byte[] body = original.body().getBytes(UTF_8);
    String tag = original.header("ETag");
    admin.post("/intents", REQUEST.formatted("")).expect(201);
    admin.put("/links/1-2/state", "{'up': false}").expect(200);
    admin.withHeader("If-None-Match", tag).get("/network").expect(304);
    admin.put("/links/1-2/state", "{'up': true}").expect(200);

    RestClient careful = admin.withHeader("If-Match", tag);
    String next =
        careful
            .send(
                "PUT",
                "/network",
                original.body().replaceFirst("\"name\": \"", "$0new ").getBytes(UTF_8))
            .expect(200)
            .header("ETag");
    careful.send("PUT", "/network", body).expect(412);
    assertThat(admin.get("/network").header("ETag")).isEqualTo(next).isNotEqualTo(tag);
    assertThat(admin.send("PUT", "/network", body).expect(200).header("ETag")).isEqualTo(tag);
  }

  @Test
  void aClientCanLearnWhatItMayAskFor() {
    assertThat(admin.get("/me").json().get("mayChange").asBoolean()).isTrue();
    assertThat(admin.get("/policies").json().get("policies"))
        .extracting(JsonNode::asText)
        .contains("mdra", "pack", "ksp+ff");
    assertThat(admin.get("/catalogue").json().findValuesAsText("gbps"))
        .containsExactly("40", "100", "200", "400");
  }

  @Test
  void listsComeInPages() {
    List<String> ids = new ArrayList<>();
    for (String next = "/mixgrid/v1/links?limit=5"; !next.isEmpty(); ) {
      JsonNode page = admin.follow(next).expect(200).json();
      page.get("links").forEach(link -> ids.add(link.get("id").asText()));
      next = page.path("next").asText();
    }
    assertThat(ids)
        .isEqualTo(admin.get("/network").json().get("links").findValuesAsText("id"))
        .hasSize(22);
  }

  @Test
  void badInputGetsAProblemDocument() {
    assertThat(admin.post("/intents", "{'source': ").expect(400).body()).contains("malformed JSON");
    assertThat(admin.post("/intents", REQUEST.formatted(", 'polcy': 'x'")).expect(400).body())
        .contains("did you mean \\\"policy");
    assertThat(
            admin
                .post("/intents", REQUEST.formatted(", 'avoid': {'nodes': ['4', '6', '7']}"))
                .expect(409)
                .json()
                .get("reason")
                .asText())
        .isEqualTo("no-route");
    assertThat(
            admin.post("/emulations", "{'load': 0.5, 'profile': 'profile.csv'}").expect(400).body())
        .contains("profile: expected 1, 2, 3");
    assertThat(admin.get("/intents?limit=0").expect(400).body()).contains("limit must be");
    admin.get("/devices/99").expect(404);
    admin.get("/nothing").expect(404);
    admin.delete("/audit").expect(405);
  }

  @Test
  void onlyHealthIsOpenAndAViewerChangesNothing() throws IOException {
    RestClient nobody = controller.anonymous().observedBy(openApi);
    nobody.withHeader("Accept", "text/plain").get("/health").expect(200);
    assertThat(nobody.get("/network").expect(401).header("WWW-Authenticate")).startsWith("Basic");
    nobody.as("admin", "wrong").get("/network").expect(401);
    assertThat(Files.getPosixFilePermissions(folder.resolve("my data/admin-password")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    Files.writeString(
        folder.resolve("my data/etc/users.properties"),
        "vera = seeing,viewer\n",
        StandardOpenOption.APPEND);
    RestClient viewer = nobody.as("vera", "seeing");
    Await.until("the new user can log in", () -> viewer.get("/openapi.json").status() == 200);
    viewer.post("/paths", REQUEST.formatted("")).expect(200);
    viewer.post("/intents", REQUEST.formatted("")).expect(403);
    viewer.put("/network", "{}").expect(403);
    viewer.delete("/emulations/1").expect(403);
    admin
        .withHeader("Origin", "http://127.0.0.1:1")
        .post("/intents", REQUEST.formatted(""))
        .expect(403);
  }

  @Test
  @Order(Integer.MAX_VALUE - 1)
  void guessingIsRefusedWhileAKnownUserGoesOn() {
    RestClient guesser = controller.anonymous().as("admin", "guess");
    Executor ownThread = task -> new Thread(task).start();
    IntStream.range(0, 5).forEach(guess -> guesser.get("/network").expect(401));
    List<CompletableFuture<Integer>> guesses =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () -> guesser.get("/network").status(), ownThread))
            .limit(12)
            .toList();
    admin.get("/network").expect(200);
    assertThat(guesses.stream().map(CompletableFuture::join)).containsOnly(401, 429);
  }

  @Test
  void emulationsRunAndStop() {
    assertThat(
            admin
                .emulate("{'erlangs': 100, 'requests': 2000, 'profile': {'100': 0.7, '400G': 0.3}}")
                .at("/result/requests")
                .asInt())
        .isEqualTo(2000);
    String id =
        admin
            .post("/emulations", "{'load': 0.5, 'speed': 1}")
            .expect(202)
            .json()
            .get("id")
            .asText();
    Await.until(
        "it has added an intent", () -> !admin.get("/intents").json().get("intents").isEmpty());
    admin.delete("/emulations/" + id).expect(204);
    assertThat(admin.get("/emulations").json().findValuesAsText("state"))
        .containsSubsequence("DONE", "STOPPED");
    assertThat(admin.get("/intents").json().get("intents")).isEmpty();
  }

  @Test
  void theShellTakesWordsAsTheyAreAndGivesAStatus() throws IOException {
    String original = admin.get("/network").body();
    Files.writeString(
        folder.resolve("two.json"),
        "{'nodes': [{'id': 'New York'}, {'id': '007'}], 'links': [{'from': 'New York', 'to': '007', 'km': 5}]}"
            .replace('\'', '"'));
    assertThat(controller.shell("load-network", "two.json", "--flex", "all").succeeded())
        .contains("2 nodes");
    assertThat(
            controller
                .shell(
                    "add-optical-intent",
                    "New York",
                    "007",
                    "100G",
                    "--key",
                    "it's \"$x\"",
                    "--json")
                .json()
                .get("key")
                .asText())
        .isEqualTo("it's \"$x\"");
    Outcome refused = controller.shell("add-optical-intent 007 007 100");
    assertThat(List.of(refused.status(), refused.out())).isEqualTo(List.of(2, ""));
    assertThat(refused.err())
        .startsWith("mixgrid: source and destination are both \"007\"")
        .hasLineCount(1);
    controller.shell("remove-intent", "it's \"$x\"").succeeded();
    admin.send("PUT", "/network", original.getBytes(UTF_8)).expect(200);
  }

  @Test
  void aPortOrAFolderInUseGetsOneLine() {
    Outcome port =
        mixgrid.run(
            "serve",
            "--data",
            "other",
            "--port",
            "" + controller.port(),
            "--ssh-port",
            "" + RunningCommand.freePorts(1));
    assertThat(port.err()).hasLineCount(1).contains("port " + controller.port(), "in use");
    Outcome data =
        mixgrid.run(
            "--data",
            "my data",
            "--port",
            "" + RunningCommand.freePorts(1),
            "--ssh-port",
            "" + RunningCommand.freePorts(1));
    assertThat(data.err()).hasLineCount(1).contains("in use by another controller");
    assertThat(List.of(port.status(), data.status())).containsOnly(1);
  }

  @Test
  void batchesAndTokensAreAsDescribed() {
    admin.post("/batches", "{'intents': []}").expect(200);
    admin.post("/tokens", "{'name': 'brief', 'role': 'viewer', 'expires': '1h'}").expect(201);
    admin.get("/tokens").expect(200);
    assertThat(admin.get("/tokens/brief").expect(200).json().has("token")).isFalse();
    admin.delete("/tokens/brief").expect(204);
  }

  @Test
  @Tag("stops")
  @Order(Integer.MAX_VALUE)
  void atTheEndEveryRouteWasTriedAndItStopsCleanly() {
    assertThat(controller.stop()).isZero();
    assertThat(openApi.unseen()).isEmpty();
    assertThat(controller.output()).startsWith("Mixgrid ").doesNotContain(controller.password());
    assertThat(controller.log()).doesNotContain("| ERROR |", controller.password());
    assertThat(folder.resolve("home")).doesNotExist();
    assertThat(controller.shell("links").err()).contains("no controller is running");
  }

  @Test
  void aStopInMidStartIsQuiet() {
    Path data = folder.resolve("cut short");
    try (RunningController starting = new RunningController(Distribution.MIXGRID, data)) {
      Await.until(
          "Karaf installs its features",
          () ->
              Files.exists(data.resolve("log/karaf.log"))
                  && starting.log().contains("Adding features"));
      starting.stop();
      assertThat(starting.output()).doesNotContain("\tat ");
    }
  }

  @Test
  void karafLeavesTheSettingsFilesAlone() throws IOException {
    Path data = folder.resolve("my data");
    FileTime launch = Files.getLastModifiedTime(data.resolve("runtime/endpoints"));
    try (Stream<Path> files = Files.list(data.resolve("etc"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".cfg")))
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(Files.getLastModifiedTime(file))
                      .as("%s", file)
                      .isLessThanOrEqualTo(launch));
    }
  }
}
