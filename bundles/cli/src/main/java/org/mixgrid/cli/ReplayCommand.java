package org.mixgrid.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.policy.PolicySettings;
import org.mixgrid.api.traffic.EmulationRequest;
import org.mixgrid.emulator.Replay;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.LightpathJson;
import org.mixgrid.formats.json.TrafficJson;
import org.mixgrid.formats.table.Trace;
import org.mixgrid.formats.text.LightpathText;
import org.mixgrid.formats.text.ProgressBar;
import org.mixgrid.formats.text.ResultText;
import org.mixgrid.formats.text.TextTable;
import org.mixgrid.pce.CandidateTable;
import org.mixgrid.topology.Topology;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mixgrid replay}. */
@Command(name = "replay", sortOptions = false, description = "Decides each request of a trace.")
final class ReplayCommand implements Callable<Integer> {
  private static final int ROWS_PER_PRINT = 1000;

  @Parameters(index = "0", paramLabel = "NETWORK", description = NetworkFlags.NETWORK)
  String source;

  @Parameters(
      index = "1",
      paramLabel = "TRACE.csv",
      description = "Columns: id, arrival, holding, source, destination, gbps.")
  Path traceFile;

  @Mixin NetworkFlags networkFlags;
  @Mixin PolicyFlags policyFlags;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "For policies that draw at random (default: 1).")
  long seed = EmulationRequest.DEFAULT_SEED;

  @Option(names = "--summary", description = "Leave out the decisions.")
  boolean summaryOnly;

  @Option(names = "--json", description = "Print one JSON document.")
  boolean json;

  private final Console console;

  private record Outcome(Trace.Entry entry, Replay.Decision decision) {}

  ReplayCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Notices notices = new Notices();
    Network network = networkFlags.network(source, notices);
    Catalogue catalogue = networkFlags.catalogue(notices);
    PolicySettings settings = policyFlags.settings();
    CandidateTable table =
        new CandidateTable(
            new Topology(network),
            catalogue,
            settings,
            PathFlags.policies().policy(settings.policy()));
    Trace trace = new Trace(Input.largeFile(traceFile), network, catalogue, notices);
    console.print(notices);
    Replay replay = new Replay(table, trace.rates(), trace.firstArrival(), seed);
    try (Stream<Trace.Entry> entries = trace.entries()) {
      Stream<Outcome> outcomes =
          entries.map(
              entry ->
                  new Outcome(
                      entry,
                      replay.decide(
                          entry.arrival(),
                          entry.departure(),
                          entry.source(),
                          entry.destination(),
                          entry.gbps())));
      if (summaryOnly) {
        decideAll(outcomes.iterator(), trace.size());
      }
      if (json) {
        printJson(summaryOnly ? null : outcomes, replay);
      } else {
        if (!summaryOnly) {
          printTable(outcomes.iterator(), network);
        }
        console.print(ResultText.describe(replay.summary()));
      }
    }
    return 0;
  }

  private void decideAll(Iterator<Outcome> outcomes, long total) {
    try (ProgressBar bar = console.progressBar()) {
      for (long done = 0; outcomes.hasNext(); outcomes.next()) {
        bar.show((double) ++done / total, "");
      }
    }
  }

  private void printJson(@Nullable Stream<Outcome> outcomes, Replay replay) throws IOException {
    Fields document = new Fields();
    if (outcomes != null) {
      Stream<Fields> decisions =
          outcomes.map(
              each ->
                  Fields.of("id", each.entry.id())
                      .put("lightpath", LightpathJson.write(each.decision.lightpath()))
                      .put("reason", each.decision.reason()));
      document.put("decisions", decisions.iterator());
    }
    Supplier<Fields> summary = () -> TrafficJson.write(replay.summary());
    console.print(document.put("summary", summary));
  }

  private void printTable(Iterator<Outcome> outcomes, Network network) throws IOException {
    TextTable table =
        new TextTable("ID", ">RATE", "ROUTE", "FORMAT", "FIRST SLOT", "FROM", ">SPECTRUM");
    while (outcomes.hasNext()) {
      Outcome outcome = outcomes.next();
      Trace.Entry entry = outcome.entry;
      Lightpath lightpath = outcome.decision.lightpath();
      String rate = Numbers.plain(entry.gbps()) + " Gb/s";
      if (lightpath == null) {
        String ends =
            network.nodes().get(entry.source()).id()
                + " to "
                + network.nodes().get(entry.destination()).id();
        table.add(
            entry.id(),
            rate,
            ends,
            Words.of(requireNonNull(outcome.decision.reason())),
            null,
            null,
            null);
      } else {
        table.add(
            entry.id(),
            rate,
            LightpathText.route(lightpath.nodes()),
            LightpathText.formats(lightpath),
            LightpathText.firstSlots(lightpath),
            Numbers.fixed(lightpath.links().get(0).window().lowerMHz() / 1e6, 4) + " THz",
            Numbers.plain(lightpath.spectrumGHz()) + " GHz");
      }
      if (table.pendingRows() >= ROWS_PER_PRINT) {
        console.print(table.drain());
      }
    }
    console.print(table.drain() + "\n");
  }
}
