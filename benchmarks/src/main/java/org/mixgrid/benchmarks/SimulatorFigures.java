package org.mixgrid.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mixgrid.harness.Installation;

/** The simulator's speed, and how it scales. */
final class SimulatorFigures {
  private static final int TURNS = 9;
  private static final String PLAIN = " --policy sedra+ff --modulation base --reach ignore";

  private SimulatorFigures() {}

  /** The cases take turns, so that a busy spell of the machine hits them alike. */
  static void speed(Bench bench) {
    Map<String, String> cases = new LinkedHashMap<>();
    cases.put("sedra+ff, base, reach ignored; one thread", "--requests 10000000 --runs 1" + PLAIN);
    cases.put("mdra at the defaults; one thread", "--requests 10000000 --runs 1");
    cases.put(
        "the first case, 4 runs on one thread", "--requests 10000000 --runs 4 --threads 1" + PLAIN);
    cases.put(
        "the first case, 4 runs on two threads",
        "--requests 10000000 --runs 4 --threads 2" + PLAIN);
    String rival = System.getenv("MIXGRID_RIVAL");
    Map<String, List<Double>> rates = new LinkedHashMap<>();
    for (int turn = 0; turn < TURNS; turn++) {
      if (rival != null) {
        double rate =
            Installation.finish(new ProcessBuilder("sh", "-c", rival))
                .json()
                .path("requestsPerSecond")
                .asDouble();
        rates
            .computeIfAbsent("the command in MIXGRID_RIVAL", unused -> new ArrayList<>())
            .add(rate);
      }
      cases.forEach(
          (name, options) ->
              rates
                  .computeIfAbsent(name, unused -> new ArrayList<>())
                  .add(
                      simulate(bench.mixgrid(), "nsfnet", "--erlangs 501.3 " + options)
                          .path("requestsPerSecond")
                          .asDouble()));
    }
    rates.forEach(
        (name, values) ->
            bench.report(name, "%.1f million requests/s", Bench.median(values) / 1e6));
  }

  static void scale(Bench bench) throws IOException {
    Installation small = bench.inHeap("128m");
    timed(
        bench,
        "100 million requests on NSFNET, 128 MB heap",
        small,
        "nsfnet",
        "--requests 100000000 --runs 1");
    simulate(small, "nsfnet", "--requests 10000000 --warmup 0 --runs 1 --write-trace trace.csv");
    ProcessBuilder replay =
        small
            .command(List.of("replay", "nsfnet", "trace.csv", "--json"))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    bench.report(
        "replay of 10 million rows to JSON, 128 MB heap",
        "%.0f s",
        Bench.seconds(() -> Installation.finish(replay).succeeded()));
    timed(
        bench,
        "a million requests, 750 nodes and 900 links, 2 GB heap",
        bench.inHeap("2g"),
        Generated.write(Generated.continental(750, 900), bench.scratch()),
        "--erlangs 100 --requests 1000000 --runs 1");
    timed(
        bench,
        "a million requests, 30 x 30 grid of equal links, 2 GB heap",
        bench.inHeap("2g"),
        Generated.write(Generated.grid(30), bench.scratch()),
        "--erlangs 800 --requests 1000000 --runs 1");
    bench.report(
        "mixgrid reproduce",
        "%.0f s",
        Bench.seconds(() -> bench.mixgrid().run("reproduce", "--report", "report").succeeded()));
  }

  private static void timed(
      Bench bench, String what, Installation mixgrid, String network, String options) {
    List<JsonNode> result = new ArrayList<>();
    double seconds = Bench.seconds(() -> result.add(simulate(mixgrid, network, options)));
    bench.report(
        what, "%.0f s, blocking %.1f%%", seconds, 100 * result.get(0).path("blocking").asDouble());
  }

  private static JsonNode simulate(Installation mixgrid, String network, String options) {
    return mixgrid
        .run(
            Stream.concat(
                    Stream.of("simulate", network, "--json"), Stream.of(options.split(" ", -1)))
                .toArray(String[]::new))
        .json()
        .at("/results/0");
  }

  /** Two threads take turns with the cluster, which should have two cores. */
  static void spark(Bench bench) {
    String options = "--requests 15000000 --warmup 10000 --runs 8";
    for (String submit : Bench.listed("MIXGRID_SPARK")) {
      List<Double> shares = new ArrayList<>();
      for (int turn = 0; turn < 3; turn++) {
        double local =
            simulate(bench.mixgrid(), "nsfnet", options + " --threads 2")
                .path("requestsPerSecond")
                .asDouble();
        ProcessBuilder cluster =
            new ProcessBuilder(
                "sh",
                "-c",
                submit + " \"$0\" simulate nsfnet --json " + options,
                System.getProperty("mixgrid.home") + "/lib/mixgrid-spark.jar");
        shares.add(
            Installation.finish(cluster).json().at("/results/0/requestsPerSecond").asDouble()
                / local);
      }
      bench.report(submit, "%.2f of two threads", Bench.median(shares));
    }
  }
}
