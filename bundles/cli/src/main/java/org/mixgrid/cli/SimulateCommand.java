package org.mixgrid.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.policy.Modulation;
import org.mixgrid.api.traffic.EmulationRequest;
import org.mixgrid.api.traffic.TrafficResult;
import org.mixgrid.cli.context.Cluster;
import org.mixgrid.cli.context.Console;
import org.mixgrid.cli.flags.AmountFlags;
import org.mixgrid.cli.flags.InventoryFlag;
import org.mixgrid.cli.flags.NetworkFlags;
import org.mixgrid.cli.flags.OutputFlags;
import org.mixgrid.cli.flags.PathFlags;
import org.mixgrid.cli.flags.PolicyFlags;
import org.mixgrid.cli.flags.TrafficFlags;
import org.mixgrid.emulator.Simulation;
import org.mixgrid.emulator.traffic.Traffic;
import org.mixgrid.emulator.traffic.TrafficShape;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.TrafficJson;
import org.mixgrid.formats.text.ProgressBar;
import org.mixgrid.formats.text.ResultText;
import org.mixgrid.formats.traffic.TraceWriter;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.mixgrid.pce.policy.PolicySettings;
import org.mixgrid.study.Difference;
import org.mixgrid.study.LoadSearch;
import org.mixgrid.study.Sample;
import org.mixgrid.study.Sampling;
import org.mixgrid.study.Simulator;
import org.mixgrid.study.SweepReport;
import org.mixgrid.topology.Topology;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mixgrid simulate}. */
@Command(
    name = "simulate",
    sortOptions = false,
    description = "Runs random traffic through the controller's engine. Comma lists sweep.")
final class SimulateCommand implements Callable<Integer> {
  @Parameters(paramLabel = "NETWORK", description = NetworkFlags.NETWORK)
  String source;

  @Mixin AmountFlags amount;

  @Option(names = "--policy", split = ",", paramLabel = "NAME", description = PolicyFlags.POLICY)
  List<String> policies = List.of(PolicySettings.DEFAULT.policy());

  @Option(
      names = "--modulation",
      split = ",",
      paramLabel = "MODES",
      description = PolicyFlags.MODULATION)
  List<Modulation> modulations = List.of(PolicySettings.DEFAULT.modulation());

  @Mixin PathFlags pathFlags;
  @Mixin NetworkFlags networkFlags;
  @Mixin InventoryFlag inventory;
  @Mixin TrafficFlags trafficFlags;

  @Option(
      names = "--precision",
      paramLabel = "SHARE",
      description = "Add runs until the BBR's 95%% interval is this share of it, such as 0.02.")
  @Nullable Double precision;

  @Option(
      names = "--max-runs",
      paramLabel = "N",
      description = "The most runs that --precision may take (default: 1000).")
  @Nullable Integer maxRuns;

  @Option(
      names = "--write-trace",
      paramLabel = "FILE",
      description = "Write the first run's requests, warm-up included, for replay.")
  @Nullable Path traceFile;

  @Mixin OutputFlags output;

  private final Console console;
  private final @Nullable Cluster cluster;

  SimulateCommand(Console console, @Nullable Cluster cluster) {
    this.cluster = cluster;
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Notices notices = new Notices();
    NetworkFlags.Loaded loaded = networkFlags.load(source, notices);
    Network network = inventory.applyTo(loaded.network());
    Topology topology = new Topology(network);
    Catalogue catalogue = loaded.catalogue();
    TrafficShape shape = trafficFlags.shape(network, notices);
    List<Traffic> traffic =
        amount.intensities().stream()
            .map(intensity -> Traffic.of(topology, catalogue, intensity, shape))
            .toList();
    PolicyRegistry registry = pathFlags.policies();
    Deque<CandidateTable> tables = new ArrayDeque<>();
    for (String policy : policies) {
      for (Modulation modulation : modulations) {
        tables.add(
            new CandidateTable(
                topology,
                catalogue,
                pathFlags.settings(policy, modulation),
                registry.policy(policy)));
      }
    }
    if (tables.isEmpty()) {
      throw new InvalidInputException("--policy and --modulation cannot be empty");
    }
    Sampling sampling = sampling();
    Simulation first = sampling.of(tables.element(), traffic.get(0));
    output.prepare();
    amount.check(notices);
    console.print(notices);
    if (traceFile != null) {
      writeTrace(traceFile, first, network, traffic.size() + amount.targets.size());
    }

    List<Sample> samples = sweep(tables, traffic, sampling);
    List<TrafficResult> results = samples.stream().map(Sample::result).toList();
    List<Difference> differences =
        amount.targets.isEmpty() ? Difference.of(samples, traffic.size()) : List.of();
    warnOfImprecision(results, sampling);
    console.warnOfThinFigures(results);
    if (output.json) {
      console.print(
          new Fields()
              .putEach(
                  "results",
                  samples,
                  each -> TrafficJson.write(each.result()).put("runs", each.runs().size()))
              .putIfAny("differences", differences.stream().map(Difference::json).toList()));
    } else {
      console.print(
          ResultText.table(results)
              + Difference.text(differences)
              + answers(results)
              + runCounts(samples));
    }
    output.report(
        console,
        sampling.seed(),
        () ->
            SweepReport.of(
                    "Simulation of " + network.name(),
                    results,
                    amount.loads.isEmpty() && !amount.erlangs.isEmpty())
                .with(
                    differences.isEmpty() ? List.of() : List.of(Difference.section(differences))));
    return 0;
  }

  private Sampling sampling() {
    Sampling plain = trafficFlags.sampling(EmulationRequest.DEFAULT_REQUESTS);
    if (precision == null && maxRuns != null) {
      throw new InvalidInputException(
          "--max-runs goes with --precision; for a set number, give --runs");
    }
    return precision == null
        ? plain
        : new Sampling(
            plain.requests(),
            plain.warmup(),
            plain.runs(),
            plain.seed(),
            precision,
            requireNonNullElse(maxRuns, Math.max(plain.runs(), Sampling.DEFAULT_MAX_RUNS)));
  }

  private void warnOfImprecision(List<TrafficResult> results, Sampling sampling) {
    Notices warnings = new Notices();
    results.stream()
        .filter(each -> !sampling.isPrecise(each.bbr(), each.bbrCi95()))
        .forEach(
            each ->
                warnings.warning(
                    "%s at %s Erlangs has not reached the precision in %s; raise --max-runs or --requests"
                        .formatted(
                            ResultText.label(each),
                            Numbers.fixed(requireNonNull(each.erlangs()), 1),
                            Words.count(sampling.maxRuns(), "run"))));
    console.print(warnings);
  }

  private String runCounts(List<Sample> samples) {
    return precision == null
        ? ""
        : samples.stream()
            .map(each -> Integer.toString(each.runs().size()))
            .collect(Collectors.joining(", ", "\nRuns: ", ".\n"));
  }

  /** Empties {@code tables} as it goes, so that each one's cache can be collected. */
  private List<Sample> sweep(
      Deque<CandidateTable> tables, List<Traffic> traffic, Sampling sampling) {
    int total = tables.size() * Math.max(1, amount.targets.size());
    List<Sample> samples = new ArrayList<>();
    try (Simulator simulator = trafficFlags.runFlags.simulator(cluster, pathFlags.plugIns);
        ProgressBar bar = console.progressBar()) {
      for (int done = 0; !tables.isEmpty(); ) {
        CandidateTable table = tables.remove();
        IntFunction<DoubleConsumer> progress =
            before -> share -> bar.show((before + share) / total, table.policy().name());
        if (amount.targets.isEmpty()) {
          samples.addAll(
              simulator.sample(
                  traffic.stream().map(each -> sampling.of(table, each)).toList(),
                  sampling,
                  progress.apply(done++)));
        }
        for (double target : amount.targets) {
          samples.add(
              new LoadSearch(simulator, table, sampling, progress.apply(done++))
                  .sample(traffic.get(0), target));
        }
      }
    }
    return samples;
  }

  private String answers(List<TrafficResult> results) {
    StringBuilder text = new StringBuilder(amount.targets.isEmpty() ? "" : "\n");
    for (int index = 0; index < results.size() && !amount.targets.isEmpty(); index++) {
      TrafficResult result = results.get(index);
      text.append(
          "At a BBR of %s, %s carries load %s (%s Erlangs).\n"
              .formatted(
                  Numbers.plain(amount.targets.get(index % amount.targets.size())),
                  ResultText.label(result),
                  Numbers.fixed(requireNonNull(result.load()), 3),
                  Numbers.fixed(requireNonNull(result.erlangs()), 1)));
    }
    return text.toString();
  }

  private static void writeTrace(Path file, Simulation simulation, Network network, int points)
      throws IOException {
    if (points > 1) {
      throw new InvalidInputException("--write-trace needs a single --load or --erlangs");
    }
    try (TraceWriter trace = new TraceWriter(file, network)) {
      simulation.forEachRequest(
          request ->
              trace.write(
                  request.arrival(),
                  request.departure(),
                  request.source(),
                  request.destination(),
                  request.gbps()));
    }
  }
}
