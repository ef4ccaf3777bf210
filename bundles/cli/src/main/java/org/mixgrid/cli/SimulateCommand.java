package org.mixgrid.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.policy.Modulation;
import org.mixgrid.api.traffic.EmulationRequest;
import org.mixgrid.api.traffic.TrafficResult;
import org.mixgrid.emulator.Simulation;
import org.mixgrid.emulator.Traffic;
import org.mixgrid.emulator.TrafficShape;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.TrafficJson;
import org.mixgrid.formats.table.TraceWriter;
import org.mixgrid.formats.text.ProgressBar;
import org.mixgrid.formats.text.ResultText;
import org.mixgrid.pce.CandidateTable;
import org.mixgrid.pce.policy.PolicyRegistry;
import org.mixgrid.pce.policy.PolicySettings;
import org.mixgrid.study.LoadSearch;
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
      names = "--write-trace",
      paramLabel = "FILE",
      description = "Write the first run's requests, warm-up included, for replay.")
  @Nullable Path traceFile;

  @Mixin OutputFlags output;

  private final Console console;

  SimulateCommand(Console console) {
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
    Sampling sampling = trafficFlags.sampling(EmulationRequest.DEFAULT_REQUESTS);
    Simulation first = sampling.of(tables.element(), traffic.get(0));
    output.prepare();
    console.print(notices);
    if (traceFile != null) {
      writeTrace(traceFile, first, network, traffic.size() + amount.targets.size());
    }

    List<TrafficResult> results = sweep(tables, traffic, sampling);
    console.warnOfThinFigures(results);
    if (output.json) {
      console.print(new Fields().putEach("results", results, TrafficJson::write));
    } else {
      console.print(ResultText.table(results) + answers(results));
    }
    output.report(
        console,
        sampling.seed(),
        () ->
            SweepReport.of(
                "Simulation of " + network.name(),
                results,
                amount.loads.isEmpty() && !amount.erlangs.isEmpty()));
    return 0;
  }

  /** Empties {@code tables} as it goes, so that each one's cache can be collected. */
  private List<TrafficResult> sweep(
      Deque<CandidateTable> tables, List<Traffic> traffic, Sampling sampling) {
    int steps = amount.targets.isEmpty() ? traffic.size() : amount.targets.size();
    int total = tables.size() * steps;
    List<TrafficResult> results = new ArrayList<>();
    try (Simulator simulator = new Simulator(trafficFlags.runFlags.threads);
        ProgressBar bar = console.progressBar()) {
      while (!tables.isEmpty()) {
        CandidateTable table = tables.remove();
        for (int step = 0; step < steps; step++) {
          int done = results.size();
          DoubleConsumer progress =
              share -> bar.show((done + share) / total, table.policy().name());
          results.add(
              amount.targets.isEmpty()
                  ? simulator.simulate(table, traffic.get(step), sampling, progress)
                  : new LoadSearch(simulator, table, sampling, progress)
                      .find(traffic.get(0), amount.targets.get(step)));
        }
      }
    }
    return results;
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
