package org.mixgrid.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mixgrid.harness.Await;
import org.mixgrid.harness.EventStream;
import org.mixgrid.harness.Labs;
import org.mixgrid.harness.RestClient;
import org.mixgrid.harness.RunningCommand;
import org.mixgrid.harness.RunningController;

/** How fast a cut heals over NETCONF, and what a crash leaves of the transceivers. */
final class AlarmFigures {
  private static final int HOLD_OFF_MILLIS = 1000;
  private static final String REQUEST = "{'source': 'A', 'destination': 'C', 'gbps': 100, %s}";

  private AlarmFigures() {}

  static void measure(Bench bench) throws IOException, InterruptedException {
    Files.writeString(bench.scratch().resolve("square.json"), Labs.square(100));
    Path data = bench.scratch().resolve("alarms");
    try (RunningCommand roadms =
        RunningCommand.roadms(bench.mixgrid(), data, RunningCommand.freePorts(4), "square.json")) {
      try (RunningController controller = serve(bench, data)) {
        RestClient admin = controller.admin();
        admin
            .post("/intents", REQUEST.formatted("'key': 'safe', 'protection': 'link'"))
            .expect(201);
        report(bench, "a protected lightpath on its backup", roadms, admin, 1);
        admin.delete("/intents/safe").expect(204);
        IntStream.range(0, 100)
            .forEach(
                key ->
                    admin.post("/intents", REQUEST.formatted("'key': '" + key + "'")).expect(201));
        report(bench, "100 lightpaths restored, with their transceivers", roadms, admin, 100);
      }
      crashes(bench, data);
    }
  }

  private static RunningController serve(Bench bench, Path data) {
    return new RunningController(
            bench.mixgrid(),
            data,
            "--network",
            data.resolve("network.json").toString(),
            "--wait-to-restore",
            "0")
        .awaitReady();
  }

  /** Cuts whichever side carries the lightpaths, five times. */
  private static void report(
      Bench bench, String what, RunningCommand roadms, RestClient admin, int count)
      throws IOException, InterruptedException {
    List<Double> millis = new ArrayList<>();
    for (int turn = 0; turn < 5; turn++) {
      Await.until(
          "all is well",
          () ->
              admin.get("/intents").json().findValuesAsText("signal").stream()
                      .allMatch("up"::equals)
                  && admin.get("/intents").json().findValues("reason").isEmpty());
      // A new backup shows before it is lit and announced.
      Thread.sleep(HOLD_OFF_MILLIS);
      String link =
          admin.get("/intents").json().at("/intents/0/lightpath/segments/0/links/0/id").asText();
      try (EventStream events = new EventStream(admin)) {
        millis.add(
            1000
                    * Bench.seconds(
                        () -> {
                          roadms.type("cut " + link);
                          events.await("intent-restored", count);
                        })
                - HOLD_OFF_MILLIS);
        Thread.sleep(HOLD_OFF_MILLIS);
        roadms.type("mend " + link);
        events.await("link-up", 1);
      }
    }
    bench.report(
        what + ", beyond the hold-off",
        "first %.0f ms, median %.0f ms, worst %.0f ms",
        millis.get(0),
        Bench.median(millis),
        Collections.max(millis));
  }

  private static void crashes(Bench bench, Path data) throws InterruptedException {
    int kills = Integer.getInteger("kills", 10);
    Random random = new Random(1);
    int astray = 0;
    for (int kill = 0; kill <= kills; kill++) {
      List<Thread> clients = new ArrayList<>();
      try (RunningController controller = serve(bench, data)) {
        RestClient admin = controller.admin();
        astray += astray(admin);
        admin
            .get("/intents")
            .json()
            .get("intents")
            .forEach(intent -> admin.delete("/intents/" + intent.get("key").asText()).expect(204));
        Stream.generate(() -> new Thread(() -> churn(admin))).limit(4).forEach(clients::add);
        clients.forEach(Thread::start);
        Thread.sleep(500 + random.nextInt(1000));
      }
      for (Thread client : clients) {
        client.join();
      }
    }
    bench.report(
        "transceivers lit or held without an intent, after " + kills + " kills", "%d", astray);
  }

  private static int astray(RestClient admin) {
    int used = admin.get("/intents").json().findValues("transceiver").size();
    return Math.abs(
            Collections.frequency(admin.get("/devices").json().findValuesAsText("enabled"), "true")
                - used)
        + Math.abs(
            Collections.frequency(
                    admin.get("/transceivers").json().findValuesAsText("free"), "false")
                - used)
        + admin.get("/audit").json().get("problems").size();
  }

  private static void churn(RestClient admin) {
    try {
      while (true) {
        admin.delete(
            "/intents/"
                + admin
                    .post("/intents", REQUEST.formatted("'pinned': false"))
                    .json()
                    .path("key")
                    .asText());
      }
    } catch (UncheckedIOException killed) {
      // That is how it ends.
    }
  }
}
