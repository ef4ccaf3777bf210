package org.mixgrid.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What {@code pack}, moves and plans gain. */
final class PolicyFigures {
  private static final String PAPER = " --modulation base --reach ignore";

  private PolicyFigures() {}

  static void pack(Bench bench) throws IOException {
    for (String options : List.of("mdra", "pack", "mdra --moves 4", "pack --moves 4")) {
      JsonNode result = bench.json("simulate nsfnet --policy " + options + PAPER).at("/results/0");
      bench.report(
          "the paper's case, " + options,
          "BBR %.4f, %.3f moves a request",
          result.path("bbr").asDouble(),
          result.path("movesPerRequest").asDouble());
    }
    List<Double> rates =
        Stream.generate(
                () ->
                    bench
                        .json("simulate nsfnet --policy pack --runs 1 --requests 2000000" + PAPER)
                        .at("/results/0/requestsPerSecond")
                        .asDouble())
            .limit(5)
            .toList();
    bench.report("the paper's case, pack, one thread", "%.0f requests/s", Bench.median(rates));
    List<String> untuned =
        new ArrayList<>(
            List.of(
                "usnet",
                "usnet --profile 3 --flex none",
                "usnet --profile 2 --flex all",
                "nsfnet --profile 3 --flex 4,5,6,7,8,9"));
    untuned.add(Generated.write(Generated.grid(5), bench.scratch()));
    untuned.addAll(Bench.listed("MIXGRID_NETWORKS"));
    for (String network : untuned) {
      for (JsonNode mdra :
          bench.json("simulate " + network + " --runs 2 --target-bbr 0.01,0.08").path("results")) {
        double bbr =
            bench
                .json(
                    "simulate "
                        + network
                        + " --runs 2 --policy pack --erlangs "
                        + mdra.path("erlangs").asText())
                .at("/results/0/bbr")
                .asDouble();
        bench.report(
            network,
            "mdra %.4f, pack %.4f: %.2f",
            mdra.path("bbr").asDouble(),
            bbr,
            bbr / mdra.path("bbr").asDouble());
      }
    }
  }

  static void plan(Bench bench) {
    List<String> cases = new ArrayList<>(List.of("nsfnet --erlangs 560 --upgrade 7" + PAPER));
    Bench.listed("MIXGRID_NETWORKS")
        .forEach(network -> cases.add(network + " --target-bbr 0.05 --upgrade 10"));
    for (String options : cases) {
      long start = System.nanoTime();
      JsonNode plans = bench.json("plan " + options + " --flex none --strategy all");
      bench.report(
          options,
          "%.0f s, from BBR %.4f",
          (System.nanoTime() - start) / 1e9,
          plans.at("/start/bbr").asDouble());
      for (JsonNode plan : plans.path("plans")) {
        JsonNode steps = plan.path("steps");
        bench.report(
            "  " + plan.path("strategy").asText(),
            "BBR %.4f, %.1f%% more traffic",
            steps.path(steps.size() - 1).path("bbr").asDouble(),
            100 * plan.path("extraTraffic").asDouble());
      }
    }
  }
}
