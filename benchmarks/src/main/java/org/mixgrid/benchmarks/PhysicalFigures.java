package org.mixgrid.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Grid;
import org.mixgrid.api.network.Link;
import org.mixgrid.api.network.Mode;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.api.network.Rate;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.json.CatalogueJson;
import org.mixgrid.formats.json.JsonOutput;
import org.mixgrid.pce.mode.ModeRules;
import org.mixgrid.pce.path.PathFinder;
import org.mixgrid.pce.policy.PathOrder;
import org.mixgrid.topology.Topology;

/** What judging by GSNR costs, and what it does to the policies. */
final class PhysicalFigures {
  private static final int TURNS = 7;
  private static final double LONGEST_KM = 10_000;

  private PhysicalFigures() {}

  static void measure(Bench bench) throws IOException {
    Files.writeString(
        bench.scratch().resolve("km.json"),
        JsonOutput.readable(
            CatalogueJson.write(
                inKm(CatalogueJson.load("openroadm", Path.of(""), new Notices())))));
    Network large = Generated.continental(200, 260);
    compare(bench, "NSFNET", "nsfnet --erlangs 300 --requests 10000000");
    compare(
        bench,
        "200 nodes",
        Generated.write(large, bench.scratch()) + " --erlangs 100 --requests 300000");

    Topology topology = new Topology(large);
    PathFinder finder = new PathFinder(topology, PathOrder.KM, 1);
    Files.write(
        bench.scratch().resolve("routes.csv"),
        Stream.concat(
                Stream.of("route"),
                IntStream.range(0, 10_000)
                    .mapToObj(
                        pair ->
                            "n"
                                + pair / 100
                                + "|"
                                + IntStream.of(finder.paths(pair / 100, 100 + pair % 100).get(0))
                                    .mapToObj(arc -> "n" + topology.head(arc))
                                    .collect(Collectors.joining("|"))))
            .toList());
    bench.report(
        "qot of 10,000 routes on 200 nodes",
        "%.1f s",
        Bench.seconds(
            () ->
                bench
                    .mixgrid()
                    .run(
                        "qot",
                        "continental.json",
                        "--routes",
                        "routes.csv",
                        "--catalogue",
                        "openroadm",
                        "--json")
                    .succeeded()));

    for (JsonNode result :
        bench
            .json("simulate nsfnet --catalogue openroadm --policy mdra,pack --load 0.3,0.4")
            .path("results")) {
      bench.report(
          "NSFNET, " + result.path("policy").asText() + " at load " + result.path("load").asText(),
          "BBR %.4f",
          result.path("bbr").asDouble());
    }
  }

  private static void compare(Bench bench, String name, String options) {
    List<Double> ratios = new ArrayList<>();
    ToDoubleFunction<String> speed =
        catalogue ->
            bench
                .json("simulate " + options + " --runs 1 --catalogue " + catalogue)
                .at("/results/0/requestsPerSecond")
                .asDouble();
    for (int turn = 0; turn < TURNS; turn++) {
      ratios.add(speed.applyAsDouble("openroadm") / speed.applyAsDouble("km.json"));
    }
    bench.report(name + ": speed by GSNR over speed by km", "%.2f", Bench.median(ratios));
  }

  /** The same modes, each with the length of one link of the default plant that it crosses. */
  private static Catalogue inKm(Catalogue catalogue) {
    List<Rate> rates =
        catalogue.rates().stream()
            .map(
                rate ->
                    new Rate(
                        rate.gbps(),
                        rate.channels(),
                        rate.modes().stream()
                            .map(
                                mode ->
                                    new Mode(
                                        mode.format(),
                                        mode.slots(),
                                        reachKm(catalogue, rate, mode),
                                        mode.base()))
                            .toList()))
            .toList();
    return new Catalogue(rates.get(0).baseMode().reachKm(), rates);
  }

  private static double reachKm(Catalogue catalogue, Rate rate, Mode mode) {
    List<Node> ends = List.of(new Node("A", Grid.FLEX), new Node("B", Grid.FLEX));
    return DoubleStream.iterate(LONGEST_KM, km -> km - 10)
        .filter(
            km ->
                ModeRules.reaches(
                    new Topology(new Network("line", ends, List.of(new Link("A-B", "A", "B", km)))),
                    catalogue,
                    rate,
                    mode,
                    new int[] {0}))
        .findFirst()
        .orElseThrow();
  }
}
