package org.mixgrid.itests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.mixgrid.harness.Await;
import org.mixgrid.harness.CrashDrill;
import org.mixgrid.harness.Installation;
import org.mixgrid.harness.PostgresFixture;
import org.mixgrid.harness.RunningController;

/** Real processes that are killed, paused and restarted. */
class DurabilityIT {
  private static final String REQUEST =
      "{'key': '%s', 'source': '2', 'destination': '5', 'gbps': 200}";

  @RegisterExtension static final PostgresFixture POSTGRES = new PostgresFixture();

  @TempDir Path folder;

  private Installation mixgrid() {
    return Distribution.MIXGRID.in(folder).with("MIXGRID_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
  }

  private static void signal(RunningController controller, String signal) {
    Installation.finish(new ProcessBuilder("sh", "-c", "kill -" + signal + " " + controller.pid()))
        .succeeded();
  }

  private static void awaitHealth(RunningController controller, int status) {
    Await.until(
        "health is " + status, () -> controller.anonymous().get("/health").status() == status);
  }

  @Test
  void killingItLosesNothing() {
    assertThat(CrashDrill.run(() -> new RunningController(mixgrid(), folder.resolve("data")), 2))
        .isGreaterThanOrEqualTo(40);
  }

  @Test
  void aStandbyTakesOverFromAPausedAndFromAKilledController() {
    String url = POSTGRES.server().url("postgres") + "&password=sesame";
    try (RunningController first =
            new RunningController(mixgrid(), folder.resolve("first"), "--db", url).awaitReady();
        RunningController second =
            new RunningController(mixgrid(), folder.resolve("second"), "--db", url)
                .awaitOutput("standing by")) {
      JsonNode kept = first.admin().post("/intents", REQUEST.formatted("kept")).expect(201).json();
      second.anonymous().get("/health").expect(503);
      second.admin().post("/intents", REQUEST.formatted("early")).expect(503);

      signal(first, "STOP");
      awaitHealth(second, 200);
      signal(first, "CONT");
      first.admin().post("/intents", REQUEST.formatted("stale")).expect(503);
      first.anonymous().get("/health").expect(503);
      JsonNode later =
          second.admin().post("/intents", REQUEST.formatted("later")).expect(201).json();

      signal(second, "KILL");
      awaitHealth(first, 200);
      assertThat(first.admin().get("/intents").json().get("intents")).containsExactly(kept, later);
      assertThat(first.admin().get("/audit").json().get("consistent").asBoolean()).isTrue();
      assertThat(first.log() + first.output() + second.output())
          .contains("admin installed intent \"kept\"")
          .doesNotContain("sesame");
    }
  }

  @Test
  void oneOptionTurnsOnTls() {
    Installation mixgrid = mixgrid().with("MIXGRID_TLS_PASSWORD", "a ${secret}");
    String keytool =
        Path.of(System.getProperty("java.home"), "bin", "keytool")
            + " -keystore server.p12 -storepass 'a ${secret}' ";
    Installation.finish(
            mixgrid.process(
                List.of(
                    "sh",
                    "-c",
                    keytool
                        + "-genkeypair -keyalg RSA -dname CN=localhost -ext san=ip:127.0.0.1 && "
                        + keytool
                        + "-exportcert -rfc -file server.pem")))
        .succeeded();
    assertThat(mixgrid().run("serve", "--tls", "server.p12").err())
        .hasLineCount(1)
        .contains("MIXGRID_TLS_PASSWORD");
    try (RunningController controller =
        new RunningController(mixgrid, folder.resolve("data"), "--tls", "server.p12")
            .awaitReady()) {
      String health = "://127.0.0.1:" + controller.port() + "/mixgrid/v1/health";
      assertThat(
              Installation.finish(
                      mixgrid.process(
                          List.of("curl", "-sSf", "--cacert", "server.pem", "https" + health)))
                  .succeeded())
          .contains("ready");
      assertThat(
              Installation.finish(mixgrid.process(List.of("curl", "-sf", "http" + health)))
                  .status())
          .isNotZero();
      assertThat(controller.log()).doesNotContain("a ${secret}");
    }
  }
}
