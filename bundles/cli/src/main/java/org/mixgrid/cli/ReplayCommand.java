package org.mixgrid.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.mixgrid.api.intent.Lightpath;
import org.mixgrid.api.network.Catalogue;
import org.mixgrid.api.network.Network;
import org.mixgrid.api.traffic.EmulationRequest;
import org.mixgrid.cli.context.Console;
import org.mixgrid.cli.flags.InventoryFlag;
import org.mixgrid.cli.flags.NetworkFlags;
import org.mixgrid.cli.flags.OutputFlags;
import org.mixgrid.cli.flags.PolicyFlags;
import org.mixgrid.emulator.Replay;
import org.mixgrid.emulator.Request;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Notices;
import org.mixgrid.formats.Numbers;
import org.mixgrid.formats.Words;
import org.mixgrid.formats.json.Fields;
import org.mixgrid.formats.json.LightpathJson;
import org.mixgrid.formats.json.TrafficJson;
import org.mixgrid.formats.text.LightpathText;
import org.mixgrid.formats.text.ProgressBar;
import org.mixgrid.formats.text.ResultText;
import org.mixgrid.formats.text.TextTable;
import org.mixgrid.formats.traffic.Trace;
import org.mixgrid.pce.candidate.CandidateTable;
import org.mixgrid.study.SweepReport;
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
  @Mixin InventoryFlag inventory;
  @Mixin PolicyFlags policyFlags;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "For policies that draw at random (default: 1).")
  long seed = EmulationRequest.DEFAULT_SEED;

  @Option(names = "--summary", description = "Leave out the decisions.")
  boolean summaryOnly;

  @Mixin OutputFlags output;

  private final Console console;

  ReplayCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Notices notices = new Notices();
    NetworkFlags.Loaded loaded = networkFlags.load(source, notices);
    Network network = inventory.applyTo(loaded.network());
    Catalogue catalogue = loaded.catalogue();
    CandidateTable table = policyFlags.table(network, catalogue);
    Trace trace = new Trace(Input.largeFile(traceFile), network, catalogue, notices);
    console.print(notices);
    output.prepare();
    try (Stream<Trace.Entry> entries = trace.entries()) {
      Replay<Trace.Entry> replay =
          new Replay<>(
              table,
              entries.iterator(),
              entry ->
                  new Request(
                      entry.arrival(),
                      entry.departure(),
                      entry.source(),
                      entry.destination(),
                      entry.gbps()),
              trace.rates(),
              trace.firstArrival(),
              seed);
      if (summaryOnly) {
        decideAll(replay, trace.size());
      }
      if (output.json) {
        printJson(replay);
      } else {
        if (!summaryOnly) {
          printTable(replay, network);
        }
        console.print(ResultText.describe(replay.summary()));
      }
      output.report(
          console,
          seed,
          () -> SweepReport.of("Replay on " + network.name(), List.of(replay.summary()), true));
    }
    return 0;
  }

  private void decideAll(Replay<?> replay, long total) {
    try (ProgressBar bar = console.progressBar()) {
      for (long done = 0; replay.hasNext(); replay.next()) {
        bar.show((double) ++done / total, "");
      }
    }
  }

  private void printJson(Replay<Trace.Entry> replay) throws IOException {
    Iterator<Fields> decisions =
        StreamSupport.stream(
                Spliterators.spliteratorUnknownSize(replay, Spliterator.ORDERED), false)
            .map(
                each ->
                    Fields.of("id", each.row().id())
                        .put("lightpath", LightpathJson.write(each.lightpath()))
                        .put("reason", each.reason()))
            .iterator();
    Supplier<Fields> summary = () -> TrafficJson.write(replay.summary());
    console.print(Fields.of("decisions", summaryOnly ? null : decisions).put("summary", summary));
  }

  private void printTable(Replay<Trace.Entry> replay, Network network) throws IOException {
    TextTable table =
        new TextTable(
            "ID", ">RATE", "ROUTE", "FORMAT", "FIRST SLOT", "FROM", ">SPECTRUM", ">MARGIN?");
    while (replay.hasNext()) {
      Replay.Decision<Trace.Entry> decision = replay.next();
      Trace.Entry entry = decision.row();
      Lightpath lightpath = decision.lightpath();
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
            Words.of(requireNonNull(decision.reason())),
            null,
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
            Numbers.plain(lightpath.spectrumGHz()) + " GHz",
            LightpathText.margin(lightpath));
      }
      if (table.pendingRows() >= ROWS_PER_PRINT) {
        console.print(table.drain());
      }
    }
    console.print(table.drain() + "\n");
  }
}
