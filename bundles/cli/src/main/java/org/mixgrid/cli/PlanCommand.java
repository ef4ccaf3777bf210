package org.mixgrid.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.network.Node;
import org.mixgrid.cli.context.Cluster;
import org.mixgrid.cli.context.Console;
import org.mixgrid.cli.flags.AmountFlags;
import org.mixgrid.cli.flags.InventoryFlag;
import org.mixgrid.cli.flags.NetworkFlags;
import org.mixgrid.cli.flags.OutputFlags;
import org.mixgrid.cli.flags.PolicyFlags;
import org.mixgrid.cli.flags.TrafficFlags;
import org.mixgrid.emulator.traffic.Traffic;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.JsonOutput;
import org.mixgrid.formats.json.NetworkJson;
import org.mixgrid.formats.network.context.NodeNames;
import org.mixgrid.formats.text.ProgressBar;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.study.LoadSearch;
import org.mixgrid.study.Sampling;
import org.mixgrid.study.Simulator;
import org.mixgrid.study.plan.Brief;
import org.mixgrid.study.plan.Comparison;
import org.mixgrid.study.plan.PlanOutput;
import org.mixgrid.study.plan.Planner;
import org.mixgrid.study.plan.Strategy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mixgrid plan}. */
@Command(
    name = "plan",
    sortOptions = false,
    description = "Chooses which fixed nodes to make flex next, in order.")
final class PlanCommand implements Callable<Integer> {
  @Parameters(paramLabel = "NETWORK", description = NetworkFlags.NETWORK)
  String source;

  @Option(
      names = "--upgrade",
      required = true,
      paramLabel = "COUNT",
      description = "How many nodes to upgrade.")
  int count;

  @Option(
      names = "--strategy",
      split = ",",
      paramLabel = "NAME",
      description =
          "search (default), degree, generated, carried, variation, high-rate, low-rate, island, or all.")
  List<String> strategyNames = List.of(Words.of(Strategy.SEARCH));

  @Option(
      names = "--must",
      split = ",",
      paramLabel = "ID",
      description = "Nodes that every plan upgrades.")
  List<String> must = List.of();

  @Option(
      names = "--never",
      split = ",",
      paramLabel = "ID",
      description = "Nodes that no plan upgrades.")
  List<String> never = List.of();

  @Option(
      names = "--save",
      paramLabel = "FILE",
      description = "Write the upgraded network, of the plan that ends lowest.")
  @Nullable Path saveFile;

  @Mixin AmountFlags amount;
  @Mixin PolicyFlags policyFlags;
  @Mixin NetworkFlags networkFlags;
  @Mixin InventoryFlag inventory;
  @Mixin TrafficFlags trafficFlags;
  @Mixin OutputFlags output;

  private final Console console;
  private final @Nullable Cluster cluster;

  PlanCommand(Console console, @Nullable Cluster cluster) {
    this.cluster = cluster;
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Notices notices = new Notices();
    NetworkFlags.Loaded loaded = networkFlags.load(source, notices);
    Network network = inventory.applyTo(loaded.network());
    CandidateTable table = policyFlags.table(network, loaded.catalogue());
    NodeNames names = new NodeNames(network);
    Brief brief =
        Brief.of(table.topology(), count, names.ids("--must", must), names.ids("--never", never));
    List<Strategy> strategies = strategies();
    if (amount.count() > 1) {
      throw new InvalidInputException("a plan is for one amount of traffic, not a list");
    }
    Traffic traffic =
        Traffic.of(
            table.topology(),
            table.catalogue(),
            amount.intensities().get(0),
            trafficFlags.shape(network, notices));
    Sampling sampling = trafficFlags.sampling(Planner.DEFAULT_REQUESTS);
    output.prepare();
    if (saveFile != null) {
      OutputFlags.requireWritable("--save", saveFile);
    }
    amount.check(notices);
    console.print(notices);
    Comparison comparison;
    try (Simulator simulator = trafficFlags.runFlags.simulator(cluster, policyFlags.plugIns);
        ProgressBar bar = console.progressBar()) {
      for (double target : amount.targets) {
        traffic =
            traffic.at(
                requireNonNull(
                    new LoadSearch(simulator, table, Planner.rough(sampling), share -> {})
                        .find(traffic, target)
                        .erlangs()));
      }
      comparison =
          new Planner(simulator, table, traffic, sampling)
              .compare(brief, strategies, share -> bar.show(share, "planning"));
    }
    console.warnOfThinFigures(List.of(comparison.best().end().result()));
    if (output.json) {
      console.print(PlanOutput.json(comparison));
    } else {
      console.print(PlanOutput.text(comparison));
    }
    if (saveFile != null) {
      Files.writeString(
          saveFile,
          JsonOutput.readable(
                  NetworkJson.write(
                      loaded
                          .network()
                          .withFlexNodes(
                              comparison.best().end().network().nodes().stream()
                                  .filter(Node::isFlex)
                                  .map(Node::id)
                                  .collect(Collectors.toSet()))))
              + "\n");
      console
          .err()
          .println(
              "wrote "
                  + saveFile
                  + ", as "
                  + Words.of(comparison.best().strategy())
                  + " upgrades it");
    }
    output.report(console, sampling.seed(), () -> PlanOutput.report(comparison));
    return 0;
  }

  private List<Strategy> strategies() {
    if (strategyNames.isEmpty()) {
      throw new InvalidInputException("--strategy cannot be empty");
    }
    try {
      return strategyNames.stream()
          .flatMap(
              name ->
                  name.equalsIgnoreCase("all")
                      ? Stream.of(Strategy.values())
                      : Stream.of(Words.parse(Strategy.class, name)))
          .distinct()
          .toList();
    } catch (InvalidInputException e) {
      throw e.at("--strategy");
    }
  }
}
