package org.mixgrid.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.mixgrid.harness.CrashDrill;
import org.mixgrid.harness.Installation;
import org.mixgrid.harness.RunningController;

/** What durability costs, and what survives a crash. */
final class DurabilityFigures {
  private static final int CLIENTS = 32;
  private static final int KILLS = Integer.getInteger("kills", 300);

  private interface Work {
    void run(LeanClient client, int number, int step) throws IOException;
  }

  private DurabilityFigures() {}

  static void crashes(Bench bench) {
    Installation quick =
        bench.mixgrid().with("MIXGRID_JAVA_OPTS", "-Xmx512m -XX:TieredStopAtLevel=1");
    long changes =
        CrashDrill.run(
            () -> new RunningController(quick, bench.scratch().resolve("crashes")), KILLS);
    bench.report(
        KILLS + " times kill -9 under load", "%,d acknowledged changes, none lost", changes);
  }

  static void measure(Bench bench) throws SQLException {
    Path data = bench.scratch().resolve("durable");
    Supplier<RunningController> start =
        () -> new RunningController(bench.inHeap("512m"), data, "--slots", "8192", "--flex", "all");
    try (RunningController controller = start.get().awaitReady()) {
      churn(bench, controller, data);
      inParallel(
          controller,
          200 / 8,
          8,
          (client, number, step) -> client.add("cut-" + number + "-" + step, 4, 5));
      bench.report(
          "a cut, with 200 lightpaths restored",
          "%.2f s",
          Bench.seconds(
              () -> controller.admin().put("/links/4-5/state", "{'up': false}").expect(200)));
      controller.admin().put("/links/4-5/state", "{'up': true}").expect(200);
      inParallel(
          controller,
          200 / 8,
          8,
          (client, number, step) -> client.withdraw("cut-" + number + "-" + step));
    }
    double empty;
    try (RunningController controller = start.get()) {
      empty = Bench.seconds(controller::awaitReady);
      JsonNode links = controller.admin().get("/network").json().path("links");
      inParallel(
          controller,
          20_000 / CLIENTS,
          CLIENTS,
          (client, number, step) ->
              client.add(
                  number + "-" + step,
                  links.path(step % links.size()).path("from").asInt(),
                  links.path(step % links.size()).path("to").asInt()));
    }
    try (RunningController controller = start.get()) {
      bench.report(
          "a restart with no intents, and with 20,000",
          "%.1f s, %.1f s",
          empty,
          Bench.seconds(controller::awaitReady));
    }
  }

  /** A million changes in four parts. Bare commits to the same file follow each. */
  private static void churn(Bench bench, RunningController controller, Path data)
      throws SQLException {
    int steps = 2 * (1_000_000 / 8 / CLIENTS + 1);
    for (int part = 1; part <= 4; part++) {
      long[] nanos = new long[steps * CLIENTS];
      double seconds =
          Bench.seconds(
              () ->
                  inParallel(
                      controller,
                      steps,
                      CLIENTS,
                      (client, number, step) -> {
                        long before = System.nanoTime();
                        if (step % 2 == 0) {
                          client.add("k" + number + "-" + step, 1 + step / 2 % 7, 8 + number % 7);
                        } else {
                          client.withdraw("k" + number + "-" + (step - 1));
                        }
                        nanos[number * steps + step] = System.nanoTime() - before;
                      }));
      Arrays.sort(nanos);
      bench.report(
          "32 REST clients, part " + part + " of a million changes",
          "%,.0f changes/s, p50 %.1f ms, p99 %.1f ms; bare %,.0f commits/s; live heap %d MB",
          nanos.length / seconds,
          nanos[nanos.length / 2] / 1e6,
          nanos[nanos.length / 100 * 99] / 1e6,
          bareCommitsPerSecond(data.resolve("mixgrid.db")),
          liveHeapMegabytes(controller));
    }
  }

  private static void inParallel(RunningController controller, int steps, int clients, Work work) {
    IntStream.range(0, clients)
        .mapToObj(
            number ->
                CompletableFuture.runAsync(
                    () -> {
                      try (LeanClient client = new LeanClient(controller)) {
                        for (int step = 0; step < steps; step++) {
                          work.run(client, number, step);
                        }
                      } catch (IOException e) {
                        throw new UncheckedIOException(e);
                      }
                    },
                    task -> new Thread(task).start()))
        .toList()
        .forEach(CompletableFuture::join);
  }

  private static double bareCommitsPerSecond(Path file) throws SQLException {
    int commits = 3000;
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement statement = connection.createStatement()) {
      statement.execute("PRAGMA synchronous = FULL");
      statement.execute("CREATE TABLE bare (n INTEGER)");
      long start = System.nanoTime();
      for (int row = 0; row < commits; row++) {
        statement.execute("INSERT INTO bare VALUES (1)");
      }
      double rate = commits * 1e9 / (System.nanoTime() - start);
      statement.execute("DROP TABLE bare");
      return rate;
    }
  }

  private static long liveHeapMegabytes(RunningController controller) {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    String histogram =
        Installation.finish(
                new ProcessBuilder(jcmd, Long.toString(controller.pid()), "GC.class_histogram"))
            .succeeded()
            .strip();
    return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) >> 20;
  }
}
